// From any distribution to its heights, and back.
import { constant, type Distribution, type Operand } from "@ogive/estimate-engine";
import { normcdf } from "@ogive/special-normcdf/formula";
import type { Context } from "../evaluation/context.js";
import { Curve, CurveLaw, sumOf } from "./curve.js";
import { Dist } from "./dist.js";
import { estimateShape } from "./kde.js";
import { type Point, Shape } from "./shape.js";

/** An exact density is traced between these normal scores, which leave out 1e-9 on each side. */
const REACH = 6;
const KNOTS = 1000;

/** A mixture of more continuous parts is traced from its samples. */
export const MAX_TRACED: number = 64;

function trace(piece: Distribution, weight: number, count: number): Curve {
  const scores = Array.from({ length: count + 1 }, (_, i) => REACH * ((2 * i) / count - 1));
  const inner = scores.map((z) => piece.quantile(normcdf(z)));
  // A bounded density is traced to its very ends, unless a straight line to one would add mass.
  const ends = [0, 1].flatMap((p) => {
    const [end, edge] = [piece.quantile(p), inner[p * count]];
    return piece.pdf(end) > 0 && Math.abs(end - edge) * piece.pdf(edge) < 1e-6 ? [end] : [];
  });
  const places = new Set([...inner, ...ends]);
  const xs = [...places].filter((x) => Number.isFinite(x + piece.pdf(x))).sort((a, b) => a - b);
  const curve = new Curve(
    xs,
    xs.map((x) => piece.pdf(x)),
  );
  const { area } = curve;
  return area > 0 ? curve.map((y) => (y * weight) / area) : new Curve();
}

function findShape(dist: Dist): Shape {
  const { law } = dist;
  if (!law || law.pieces.length > MAX_TRACED) return estimateShape(dist.checked().samples());
  const count = 2 * Math.ceil(KNOTS / 2 / Math.sqrt(law.pieces.length));
  const curves = law.pieces.map(([piece, weight]) => trace(piece, weight, count));
  return new Shape(sumOf(curves), law.points);
}

const shapes = new WeakMap<object, Shape>();

/**
 * A distribution's density curve and point masses: traced from its law, or estimated from its samples.
 *
 * @example
 * shapeOf(run("mx(0, 1 to 2, [1, 3])").result).points; // => [[0, 0.25]]
 */
export function shapeOf(dist: Dist): Shape {
  let shape = dist.shape ?? shapes.get(dist.node);
  if (!shape) {
    shapes.set(dist.node, (shape = dist.ask(() => findShape(dist))));
    dist.ask(() => dist.context.budget.work(dist.context.samples));
  }
  return shape;
}

/** The point set with these heights. Questions are about its positive part, scaled to a sum of 1. */
export function pointSet(context: Context, shape: Shape): Dist {
  const wrong = shape.numbers().find((x) => !Number.isFinite(x));
  if (wrong !== undefined) throw new RangeError(`a point set needs finite numbers, not ${wrong}`);
  const sign = shape.mass < 0 ? -1 : 1;
  const { curve, points } = shape.map((y) => Math.max(sign * y, 0));
  const parts: Operand[] = points.map(([x]) => x);
  const weights = points.map(([, y]) => y);
  if (curve.area > 0) {
    parts.push(context.model.fromLaw(new CurveLaw(curve)));
    weights.push(curve.area);
  }
  const node = parts.length > 0 ? context.model.mixture(parts, weights) : constant(NaN);
  return new Dist(context, "pointSet", node, shape);
}

/** The places that have a probability of their own, each with that probability. */
export function pointMasses(dist: Dist): readonly Point[] {
  return dist.law?.points ?? shapeOf(dist).points;
}

export function massAt(dist: Dist, x: number): number {
  return pointMasses(dist).find(([at]) => at === x)?.[1] ?? 0;
}

/** The density of the continuous part. */
export function densityAt(dist: Dist, x: number): number {
  return dist.law?.pdf(x) ?? shapeOf(dist).curve.height(x);
}

/** The heaviest point mass, or where there is none, the peak of the density. */
export function modeOf(dist: Dist): number {
  const mode = dist.law?.mode ?? NaN;
  if (!Number.isNaN(mode)) return mode;
  const masses = pointMasses(dist);
  const places =
    masses.length > 0 ? masses : shapeOf(dist).curve.xs.map((x): Point => [x, densityAt(dist, x)]);
  return places.reduce((best, point) => (point[1] > best[1] ? point : best))[0];
}
