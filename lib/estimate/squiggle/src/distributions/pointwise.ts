// Operations on heights, rather than on the quantities that distributions stand for.
import type { Context } from "../evaluation/context.js";
import { Curve } from "./curve.js";
import { pointSet, shapeOf } from "./density.js";
import { Dist, type Quantity, toDist } from "./dist.js";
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

/** Combines two distributions' heights, or one's heights and a number. */
export function pointwise(f: OnHeights, a: Quantity, b: Quantity, context: Context): Dist {
  if (typeof b === "number") return mapHeights(toDist(a, context), (y) => f(y, b), context);
  if (typeof a === "number") return mapHeights(b, (y) => f(a, y), context);
  const combined = shapeOf(a).combine(shapeOf(b), (x, y) => (x || y) && orNone(f(x, y), !x || !y));
  return pointSet(context, combined);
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
  return mass === 1 ? x : mapHeights(x, (y) => y / mass, context);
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
