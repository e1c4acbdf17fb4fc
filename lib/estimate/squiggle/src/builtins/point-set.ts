import { Curve } from "../distributions/curve.js";
import { pointSet, shapeOf } from "../distributions/density.js";
import { toDist } from "../distributions/dist.js";
import {
  downsample,
  mapHeights,
  massOf,
  normalize,
  type OnHeights,
  pointwise,
  toPointSet,
} from "../distributions/pointwise.js";
import { type Point, Shape } from "../distributions/shape.js";
import { dictOf } from "../values/value.js";
import { type Declaration, declare, on, returned, type Signature } from "./builtin.js";
import { onPair } from "./dist-arithmetic.js";
import { count, dist, fn, listOf, number, record } from "./types.js";

/** Traced and estimated curves have areas that are right to about this. */
const TOLERANCE = 1e-7;

const fromDist = on("x => Dist", [dist], ([x], context) => toPointSet(x, context));
const fromNumber = on("x => Dist", [number], ([x], context) =>
  toPointSet(toDist(x, context), context),
);

function fromPoints(fewest: number, shapeFrom: (points: Point[]) => Shape): Signature {
  return on("points => Dist", [listOf(record({ x: number, y: number }))], ([given], context) => {
    if (given.length < fewest)
      throw new RangeError(`this point set needs ${fewest} or more points`);
    const negative = given.find(({ y }) => y < 0);
    if (negative) throw new RangeError(`a height must be at least 0, not ${negative.y}`);
    const points = given.map(({ x, y }): Point => [x, y]).sort(([a], [b]) => a - b);
    return pointSet(context, shapeFrom(points));
  });
}

/** In a sum or a difference, a number stands for a point mass. */
function sum(name: string, sign: number, example: string): Declaration {
  const doc = `${sign > 0 ? "Adds" : "Subtracts"} the heights of two distributions. A number is a point mass.`;
  const signatures = onPair((a, b, context) =>
    pointwise((x, y) => x + sign * y, toDist(a, context), toDist(b, context), context),
  );
  return declare(`[Dist.]${name}`, doc, example, ...signatures);
}

function scaling(name: string, f: OnHeights, doc: string, example: string): Declaration {
  const signatures = onPair((a, b, context) => pointwise(f, a, b, context));
  return declare(
    `[Dist.]${name}`,
    `${doc} by those of another, or by a number.`,
    example,
    ...signatures,
  );
}

/** A builtin that applies a function to each height of one distribution. */
export function ofHeights(
  name: string,
  f: (y: number) => number,
  doc: string,
  mass: string,
): Declaration {
  const example = `integralSum(${name.replace(/^\[.*\]/, "")}(uniform(0, 0.01))) // ${mass}`;
  return declare(
    name,
    doc,
    example,
    on("x => Dist", [dist], ([x], context) => mapHeights(x, f, context)),
  );
}

export const pointSets: Declaration[] = [
  declare(
    "PointSet.make",
    "A distribution or a number as a point set, which is drawn afresh at each use.",
    "mean(PointSet(normal(5, 2))) // 5",
    fromDist,
    fromNumber,
  ),
  declare(
    "PointSet.fromDist",
    "A distribution as a point set, which is drawn afresh at each use.",
    "x = PointSet.fromDist(normal(0, 1)); variance(x - x) // ~2.000",
    fromDist,
  ),
  declare(
    "PointSet.fromNumber",
    "A point set that is always this number.",
    "mean(PointSet.fromNumber(3)) // 3",
    fromNumber,
  ),
  declare(
    "PointSet.makeContinuous",
    "A density that runs straight from each point to the next. It is not normalized.",
    "integralSum(PointSet.makeContinuous([{x: 0, y: 0}, {x: 2, y: 3}])) // 3",
    fromPoints(
      2,
      (points) =>
        new Shape(
          new Curve(
            points.map(([x]) => x),
            points.map(([, y]) => y),
          ),
        ),
    ),
  ),
  declare(
    "PointSet.makeDiscrete",
    "Point masses of `y` at each `x`. They are not normalized.",
    "mean(PointSet.makeDiscrete([{x: 0, y: 0.75}, {x: 4, y: 0.25}])) // 1",
    fromPoints(1, (points) => new Shape(new Curve(), points)),
  ),
  declare(
    "PointSet.mapY",
    "Applies a function to each height of the density, and to each point mass.",
    "integralSum(PointSet.mapY(uniform(0, 2), {|y| y + 1})) // ~3.000",
    on("x, fn => Dist", [dist, fn("y")], ([x, f], context) =>
      mapHeights(x, (y) => returned(number, f.call([y], context)), context),
    ),
  ),
  declare(
    "PointSet.downsample",
    "The point set with at most `length` points in its density, and the same area.",
    "mean(PointSet.downsample(PointSet(normal(5, 2)), 50)) // ~5.00",
    on("x, length => Dist", [dist, count], ([x, length], context) =>
      downsample(x, length, context),
    ),
  ),
  declare(
    "PointSet.support",
    "The places of the point masses, and the stretches that have a density.",
    "PointSet.support(mx(0, uniform(1, 2))) // {points: [0], segments: [[1, 2]]}",
    on("x => {points, segments}", [dist], ([x]) => {
      const { curve, points } = shapeOf(x);
      return dictOf({ points: points.map(([at]) => at), segments: curve.segments() });
    }),
  ),
  sum("dotAdd", 1, "integralSum(normal(0, 1) .+ normal(9, 1)) // ~2.000"),
  sum("dotSubtract", -1, "integralSum(uniform(0, 1) .- uniform(0, 2)) + 1 // ~1.000"),
  scaling(
    "dotMultiply",
    (a, b) => a * b,
    "Multiplies a distribution's heights",
    "mean(normal(0, 1) .* normal(4, 1)) // ~2.000",
  ),
  scaling(
    "dotDivide",
    (a, b) => a / b,
    "Divides a distribution's heights",
    "integralSum(normal(0, 1) ./ 4) // ~0.2500",
  ),
  scaling(
    "dotPow",
    (a, b) => a ** b,
    "Raises a distribution's heights",
    "variance(normal(0, 1) .^ 2) // ~0.500",
  ),
  scaling(
    "dotLog",
    (a, b) => Math.log(a) / Math.log(b),
    "Takes the logarithm of a distribution's heights, in a base given",
    "integralSum(dotLog(uniform(0, 0.25), 2)) // ~0.5000",
  ),
  ofHeights("[Dist.]dotExp", Math.exp, "Raises e to the power of each height.", "~2.688e41"),
  declare(
    "[Dist.]integralSum",
    "The total of the density and the point masses. It is 1 unless heights have been changed.",
    "integralSum(normal(0, 1) .* 3) // ~3.000",
    on("x => Number", [dist], ([x]) => massOf(x)),
  ),
  declare(
    "[Dist.]isNormalized",
    "Whether the total of the density and the point masses is 1.",
    "isNormalized(normal(0, 1) .* 3) // false",
    on("x => Boolean", [dist], ([x]) => Math.abs(massOf(x) - 1) < TOLERANCE),
  ),
  declare(
    "[Dist.]normalize",
    "Scales the heights to a total of 1.",
    "integralSum(normalize(normal(0, 1) .* 3)) // ~1.000",
    on("x => Dist", [dist], ([x], context) => normalize(x, context)),
  ),
];
