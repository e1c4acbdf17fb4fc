// Every noncentral family is a gamma or beta law whose shape a is raised by a Poisson count j.
//
// The tails of neighbouring shapes differ by one term, and the density is made of the same terms.
// With their Poisson weights they are unimodal in j, and a sum starts at the largest, so that none
// underflows. Where few terms matter, a recurrence gives them; where many do, a few dozen serve.
//
// Benton and Krishnamoorthy (2003), "Computing discrete mixtures of continuous distributions",
// Computational Statistics & Data Analysis 43.
import { exp, LN_SQRT_2PI, log } from "@ogive/core-elementary";
import { poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";

/** The central laws at one value. A gamma law is the limit of a beta law in which x = 0 and y = 1. */
export interface CentralLaws {
  /** The value of the beta variable. */
  x: number;
  /** 1 − x */
  y: number;
  /** x times the second shape, or the value of the gamma variable. */
  bx: number;
  /** The log-density of the variable's logarithm, or of its log-odds. */
  logDensity(shape: number): number;
}

/** A count, and its distance above the Poisson mean, which a huge count has no digits for. */
export interface PoissonCount {
  count: number;
  offset: number;
}

/** A term below this share of its sum ends the sum. */
export const NEGLIGIBLE: number = 1e-18;

/** With a smaller shape, the term at j = 0 may be a second maximum. It is added by itself. */
export const LEAST_SHAPE: number = 0.5;

/** A wide sum ends within about 20 strides on each side. */
const MAX_STRIDES = 100;

/** Whether the recurrences would be the slower way. */
export const isWide = ({ count }: PoissonCount): boolean => count > 10_000;

/** The term of the next shape, over this one's. */
export function termRatio(laws: CentralLaws, shape: number): number {
  // Near 1, the rounding of x would add up over the steps. 1 − x has the digits.
  if (laws.x > 0.5) return 1 + (excessAt(laws, shape) - 1) / (shape + 1);
  return (laws.bx + laws.x * shape) / (shape + 1);
}

/** The logarithm of the difference between the tails of this shape and the next. */
export function logTailDifference(laws: CentralLaws, shape: number): number {
  return laws.logDensity(shape) - log(shape);
}

/** Above 0 if the point is above the mean of the central law with this shape. */
export function excessAt({ y, bx }: CentralLaws, shape: number): number {
  return bx - y * shape;
}

/** The logarithm of the Poisson weight, which need not be at a whole count. */
export function logPoissonWeight(count: number, mean: number, offset = count - mean): number {
  return log(poissonPeak(count)) - poissonDeviance(count, mean, 1, -offset);
}

/** The greater root of j² + 2 half j = mean · product, with no cancelling or overflow. */
function quadraticRoot(half: number, mean: number, product: number): number {
  const size = Math.sqrt(mean) * Math.sqrt(Math.abs(product));
  const radius =
    product < 0 ? Math.sqrt(half - size) * Math.sqrt(half + size) : Math.hypot(half, size);
  if (half <= 0) return radius - half;
  return Math.sign(product) * size * (size / 2 / (radius / 2 + half / 2));
}

/** The count of the largest weighted term, among `first`, `first` + 1 and so on. */
export function largestTerm(
  laws: CentralLaws,
  a: number,
  mean: number,
  first: number,
): PoissonCount {
  // There, mean · termRatio is about j.
  const root = quadraticRoot((a - mean * laws.x) / 2, mean, laws.bx + laws.x * a);
  const count = first + Math.max(Math.floor(root - first - 0.5), 0);
  if (count < 1e15 || count < mean / 2) return { count, offset: count - mean };
  const offset = quadraticRoot(a / 2 + mean * ((1 + laws.y) / 2), mean, excessAt(laws, a + mean));
  return { count: mean + offset, offset };
}

/**
 * The Poisson mean of e^logTerm(shape), where many terms matter. Their deviation in j is at least
 * √(count / 2), so strides of √count / 2 give the sum over all counts to a relative e⁻³⁹.
 */
export function wideSum(
  logTerm: (shape: number) => number,
  a: number,
  mean: number,
  { count, offset }: PoissonCount,
): LogSum {
  const stride = Math.floor(Math.sqrt(count) / 2);
  const logAt = (shift: number): number =>
    logPoissonWeight(count + shift, mean, offset + shift) + logTerm(a + (count + shift));
  const top = logAt(0);
  // Where rounding a shape or a logarithm hides the other terms, only the largest can count.
  const noise = 1e-15 * (Math.abs(top) + (a + count) * Math.abs(offset / count));
  if (!(noise < 0.1)) return { log: top + LN_SQRT_2PI + 0.5 * log(count), count };
  let [sum, moment] = [1, 0];
  for (const side of [-stride, stride]) {
    for (let i = 1, term = 1; term > NEGLIGIBLE * sum; i++) {
      if (i > MAX_STRIDES) return { log: NaN, count: NaN };
      term = exp(logAt(i * side) - top);
      sum += term;
      moment += i * side * term;
    }
  }
  return { log: top + log(stride * sum), count: count + moment / sum };
}

/** The logarithm of a sum over the counts, and the mean count among its terms. */
export interface LogSum {
  log: number;
  count: number;
}
