// Operations on heights, rather than on the quantities that distributions stand for.
import type { Context } from "../evaluation/context.js";
import { Curve } from "./curve.js";
import { massAt, pointSet, shapeOf } from "./density.js";
import { Dist, type Quantity, toDist } from "./dist.js";
import { combined, type Heights, heightsOf, traced, withHeights } from "./heights.js";
import { Shape } from "./shape.js";

export type OnHeights = (a: number, b: number) => number;

/** Where a formula fails for want of a height, as a logarithm or a quotient does, the result has none. */
const orNone = (y: number, isMissing: boolean): number =>
  isMissing && !Number.isFinite(y) ? 0 : y;

export function mapHeights(x: Dist, f: (y: number) => number, context: Context): Dist {
  return pointSet(
    context,
    shapeOf(x).map((y) => orNone(f(y), y === 0)),
  );
}

/** A curve whose area is off by less than this share has lost nothing. */
const LOST = 1e-4;

/** The shape, with its curve traced anew if the operands' own curves have cut some of it off. */
function completed(shape: Shape, heights: Heights): Shape {
  const curve = heights.formulas > 0 ? traced(heights) : shape.curve;
  if (!curve) return shape;
  const isCut = Math.abs(curve.area - shape.curve.area) > LOST * Math.abs(curve.area);
  return withHeights(isCut ? new Shape(curve, shape.points) : shape, heights);
}

function scaled(x: Dist, f: (y: number) => number, context: Context): Dist {
  const [g, heights] = [(y: number): number => orNone(f(y), y === 0), heightsOf(x)];
  const at: Heights["at"] = (place, isRight) => g(heights.at(place, isRight));
  return pointSet(context, completed(shapeOf(x).map(g), { ...heights, at }));
}

/** A density that is estimated from samples says little past this many of the outermost. */
const OUTERMOST = 10;

function warnOfFewSamples(factor: Dist, product: Dist, context: Context): void {
  if (factor.law) return;
  const p = Math.min(OUTERMOST / context.samples, 0.05);
  const [low, high] = [factor.quantile(p), factor.quantile(1 - p)];
  if (massOf(product) > 0 && product.cdf(high) - product.cdf(low) + massAt(product, low) > 0.75)
    return;
  context.warn(
    "few-samples",
    "this product lies where a sampled factor has few samples, so it is cut off; give that factor as a family",
  );
}

/** Combines two distributions' heights, or one's heights and a number. */
export function pointwise(f: OnHeights, a: Quantity, b: Quantity, context: Context): Dist {
  if (typeof b === "number") return scaled(toDist(a, context), (y) => f(y, b), context);
  if (typeof a === "number") return scaled(b, (y) => f(a, y), context);
  const g: OnHeights = (x, y) => (x || y) && orNone(f(x, y), !x || !y);
  const shape = shapeOf(a).combine(shapeOf(b), g);
  const result = pointSet(context, completed(shape, combined(g, heightsOf(a), heightsOf(b))));
  const isProduct = f(1, 0) === 0 && f(0, 1) === 0;
  if (isProduct) for (const factor of [a, b]) warnOfFewSamples(factor, result, context);
  return result;
}

/** The point set of a distribution. It keeps what it came from, so no answer loses accuracy. */
export function toPointSet(x: Dist, context: Context): Dist {
  return x.form === "pointSet" ? x : new Dist(context, "pointSet", x.node);
}

export function massOf(x: Dist): number {
  return x.shape?.mass ?? 1;
}

export function normalize(x: Dist, context: Context): Dist {
  const mass = massOf(x);
  if (mass === 0) throw new RangeError("a point set with no mass cannot be normalized");
  return mass === 1 ? x : scaled(x, (y) => y / mass, context);
}

/** Keeps `count` knots of the curve, evenly spread among them, and its area. */
export function downsample(x: Dist, count: number, context: Context): Dist {
  if (count < 2) throw new RangeError(`a curve needs at least 2 points, not ${count}`);
  const { curve, points } = shapeOf(x);
  const last = curve.xs.length - 1;
  if (last < count) return toPointSet(x, context);
  const [xs, ys] = [curve.xs, curve.ys].map((all) =>
    Array.from({ length: count }, (_, i) => all[Math.round((i * last) / (count - 1))]),
  );
  const coarse = new Curve(xs, ys);
  const scale = curve.area / coarse.area;
  return pointSet(
    context,
    new Shape(
      coarse.map((y) => y && y * scale),
      points,
    ),
  );
}
