// Scores of an estimate against an answer.
import { meanByQuantile } from "@ogive/core-moments";
import { bounds } from "@ogive/estimate-engine";
import { massAt, pointMasses, shapeOf } from "./density.js";
import { CurveLaw } from "./curve.js";
import type { Dist } from "./dist.js";

/**
 * The logarithm of the density. Samples cannot show that a value beyond them is impossible, so there
 * it has a tail that falls as 1 / x², with the weight of one sample.
 */
function logDensity(dist: Dist): (x: number) => number {
  const { law, context } = dist;
  if (law) return (x) => law.logpdf(x);
  const { curve } = shapeOf(dist);
  const [low, high] = bounds(dist.node);
  const [first, last] = [curve.xs[0], curve.xs[curve.xs.length - 1]];
  const scale = (last - first) / 10;
  return (x) => {
    const beyond = Math.max(first - x, x - last);
    if (!(beyond > 0 && x >= low && x <= high)) return Math.log(curve.height(x));
    return Math.log(scale / context.samples) - 2 * Math.log(scale + beyond);
  };
}

/** The quantile of a lower tail or an upper. */
type Inverse = (p: number, isUpper: boolean) => number;

/** The continuous parts, each with its probability. */
function piecesOf(dist: Dist): [Inverse, number][] {
  if (dist.law) {
    return dist.law.pieces.map(([piece, weight]) => {
      const mirrored = piece.affine(-1, 0);
      return [(p, isUpper) => (isUpper ? -mirrored.quantile(p) : piece.quantile(p)), weight];
    });
  }
  const { curve } = shapeOf(dist);
  if (!(curve.area > 0)) return [];
  const law = new CurveLaw(curve);
  return [[(p, isUpper) => law.quantile(isUpper ? 1 - p : p), curve.area]];
}

/**
 * The mean of f(p) is finite only if p · f(p) falls faster than 1 / ln p. So it is infinite if that does
 * not halve from one of these probabilities to the next, which is its square.
 */
const DEPTHS = [1e-50, 1e-100];

function diverges(f: (p: number) => number): boolean {
  const [near, far] = DEPTHS.map((p) => p * f(p));
  return (far > 0 && far >= 0.499 * near && near > 0) || far === Infinity;
}

/** KL(answer ‖ estimate): the mean, over the answer, of the logarithm of the ratio of their densities. */
export function klDivergence(estimate: Dist, answer: Dist): number {
  const [own, other] = [logDensity(answer), logDensity(estimate)];
  const masses = new Map(pointMasses(estimate));
  let sum = 0;
  for (const [x, mass] of pointMasses(answer)) sum += mass * Math.log(mass / (masses.get(x) ?? 0));
  for (const [inverse, weight] of piecesOf(answer)) {
    const logRatio: Inverse = (p, isUpper) => {
      answer.context.budget.work(100);
      const x = inverse(p, isUpper);
      // A quantile that rounds to the end of the support may find no finite density there.
      return x !== inverse(0, isUpper) && Number.isFinite(own(x)) ? own(x) - other(x) : 0;
    };
    if ([false, true].some((isUpper) => diverges((p) => logRatio(p, isUpper)))) return Infinity;
    const { value, error, size } = meanByQuantile(logRatio);
    // Densities that are estimated from samples are rough, so four digits must do.
    sum += error > 1e-4 * (1 + size) ? NaN : weight * value;
  }
  return sum;
}

/** How surprised the estimate is by the answer, in nats. Lower is better. */
export function logScore(estimate: Dist, answer: Dist | number): number {
  if (typeof answer !== "number") return klDivergence(estimate, answer);
  const mass = massAt(estimate, answer);
  return 0 - (mass > 0 ? Math.log(mass) : logDensity(estimate)(answer));
}
