// Every noncentral family is a gamma or beta law whose shape a is raised by a Poisson count j.
//
// A step from one shape to the next moves a term of mass from the lower tail to the upper, and the
// density is made of the same terms. Weighted by the Poisson masses, they form one bell in j. A sum
// starts at its summit, so that no term underflows (Benton and Krishnamoorthy 2003). A narrow bell
// is summed by recurrences, and a wide one from a few dozen of its terms.
import { exp, LN_SQRT_2PI, log, logSumExp } from "@ogive/core-elementary";
import { deviance, peak } from "@ogive/core-saddle-point/poisson";
import { expit } from "@ogive/special-expit/formula";

/** The central laws at one value. A gamma law is the limit of a beta law in which x = 0 and y = 1. */
export interface Point {
  /** The value of the beta variable. */
  x: number;
  /** 1 − x */
  y: number;
  /** x times the second shape, or the value of the gamma variable. */
  push: number;
  /** The log-density of the variable's logarithm, or of its log-odds. */
  logDensity(shape: number): number;
}

/** A count, and its distance above the Poisson mean, which a huge count has no digits for. */
interface Summit {
  count: number;
  offset: number;
}

/** A term below this share of its sum ends the sum. */
export const NEGLIGIBLE: number = 1e-18;

/** With a smaller shape, the term at j = 0 may be a second summit. It is added by itself. */
export const LEAST_SHAPE: number = 0.5;

/** A wide bell ends within about 20 strides on each side. */
const MAX_STRIDES = 100;

/** Whether the recurrences would be the slower way. */
export const isWide = ({ count }: Summit): boolean => count > 10_000;

/** The term of the next shape, over this one's. */
export function stepRatio(at: Point, shape: number): number {
  // Near 1, the rounding of x would add up over the steps. 1 − x has the digits.
  if (at.x > 0.5) return 1 + (excessAt(at, shape) - 1) / (shape + 1);
  return (at.push + at.x * shape) / (shape + 1);
}

/** The logarithm of the mass that passes between the tails from this shape to the next. */
export function logStep(at: Point, shape: number): number {
  return at.logDensity(shape) - log(shape);
}

/** Above 0 if the point is above the mean of the central law with this shape. */
export function excessAt({ y, push }: Point, shape: number): number {
  return push - y * shape;
}

/** The logarithm of the Poisson mass, which need not be at a whole count. */
export function logWeight(count: number, mean: number, offset = count - mean): number {
  return log(peak(count)) - deviance(count, mean, 1, -offset);
}

/** The greater root of j² + 2 half j = mean · product, with no cancelling or overflow. */
function rootOf(half: number, mean: number, product: number): number {
  const size = Math.sqrt(mean) * Math.sqrt(Math.abs(product));
  const radius =
    product < 0 ? Math.sqrt(half - size) * Math.sqrt(half + size) : Math.hypot(half, size);
  if (half <= 0) return radius - half;
  return Math.sign(product) * size * (size / 2 / (radius / 2 + half / 2));
}

/** Where the weighted terms peak, among the counts `first`, `first` + 1 and so on. */
export function summitOf(at: Point, a: number, mean: number, first: number): Summit {
  // There, mean · stepRatio is about j.
  const root = rootOf((a - mean * at.x) / 2, mean, at.push + at.x * a);
  const count = first + Math.max(Math.floor(root - first - 0.5), 0);
  if (count < 1e15 || count < mean / 2) return { count, offset: count - mean };
  const offset = rootOf(a / 2 + mean * ((1 + at.y) / 2), mean, excessAt(at, a + mean));
  return { count: mean + offset, offset };
}

/**
 * The Poisson mean of e^logTerm(shape), for a wide bell. Its deviation is at least
 * √(count / 2), so strides of √count / 2 give the sum over all counts to a relative e⁻³⁹.
 */
export function wideSum(
  logTerm: (shape: number) => number,
  a: number,
  mean: number,
  { count, offset }: Summit,
): Sum {
  const stride = Math.floor(Math.sqrt(count) / 2);
  const logAt = (shift: number): number =>
    logWeight(count + shift, mean, offset + shift) + logTerm(a + (count + shift));
  const top = logAt(0);
  // Where rounding a shape or a logarithm hides the bell, its height tells all that doubles can.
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
export interface Sum {
  log: number;
  count: number;
}

/** The sum of two parts of a mixture. */
export function joined(one: Sum, other: Sum): Sum {
  const share = expit(other.log - one.log) || 0;
  return {
    log: logSumExp(one.log, other.log),
    count: (1 - share) * one.count + share * other.count,
  };
}

/** The sum of the densities' terms from the count `first` on, where they form one bell. */
function bellSum(at: Point, a: number, mean: number, first: number): Sum {
  const summit = summitOf(at, a, mean, first);
  const { count } = summit;
  if (isWide(summit)) return wideSum(at.logDensity, a, mean, summit);
  const rise = (j: number): number => (mean / (j + 1)) * stepRatio(at, a + j) * (1 + 1 / (a + j));
  let sum = 1;
  let moment = count;
  for (let j = count, term = 1; term > NEGLIGIBLE * sum; moment += j * term) {
    sum += term *= rise(j++);
  }
  for (let j = count, term = 1; j > first && term > NEGLIGIBLE * sum; moment += j * term) {
    sum += term /= rise(--j);
  }
  return { log: logWeight(count, mean) + at.logDensity(a + count) + log(sum), count: moment / sum };
}

/** The Poisson mean of `at.logDensity`'s density, over the counts from `first` on. */
export function mixedDensity(at: Point, a: number, mean: number, first = 0): Sum {
  const isApart = a + first < LEAST_SHAPE;
  const bell = bellSum(at, a, mean, isApart ? 1 : first);
  return isApart ? joined({ log: at.logDensity(a) - mean, count: 0 }, bell) : bell;
}
