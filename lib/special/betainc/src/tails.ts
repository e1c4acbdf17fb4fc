import { rare } from "@ogive/core-domain";
import { isModerate, log, log1p, logProduct, TINY } from "@ogive/core-elementary";
import { complement, fromLog, step, type Tail } from "@ogive/core-tails";
import { MAX_TERMS, PRECISION } from "@ogive/special-gammainc/tails";
import { isCentral, uniformFactor, uniformSeries } from "@ogive/special-gammainc/uniform";
import { gammaln1p } from "@ogive/special-gammaln/formula";
import { logGammaRatio } from "@ogive/special-gammaln/ratio";
import { binomialDecay, binomialDeviance, binomialPeak } from "./term.js";

/** As x nears 0, ln I(x; a, b) nears a ln((a + b) x) plus this. */
export function logLeading(a: number, b: number): number {
  return logGammaRatio(b, a) - gammaln1p(a);
}

function isNearZero(a: number, b: number, x: number): boolean {
  return (a < 1 ? x <= 0.5 : x < TINY) && b * x < 2;
}

/**
 * ln I(x; a, b) at x = part / whole, by its power series (DLMF 8.17.7). Every part shrinks with
 * `a`, so the upper tail keeps its digits too.
 */
function logLowerNearZero(
  a: number,
  b: number,
  leading: number,
  part: number,
  whole: number,
): number {
  const x = part / whole;
  let sum = 0;
  for (let n = 1, term = (1 - b) * x; Math.abs(term) > PRECISION; term *= (++n - b) * (x / n)) {
    sum += term / (a + n);
  }
  const logX = isModerate(x) ? logProduct(a + b, x) : rare(logProduct(a + b, part) - log(whole));
  return Math.min(a * logX + leading + log1p(a * sum), 0);
}

/**
 * I(x; a, b) over xᵃ yᵇ / (a B(a, b)), by the continued fraction of DiDonato and Morris (1992).
 * It has the shortfall a y − b x as its variable, and so loses no digits near the mean.
 */
function lowerFraction(a: number, b: number, x: number, y: number): number {
  const shortfall = a * y - b * x;
  let before = 1 / (a + 1);
  let top = (shortfall + 1) * before;
  let lastTop = 1;
  let bottom = 1;
  let lastBottom = 0;
  let change = 1;
  for (
    let m = 1, last = 1, rising = 1;
    m < MAX_TERMS && Math.abs(change) >= PRECISION * top * lastBottom;
    rising = a + m++
  ) {
    const after = 1 / (a + 2 * m + 1);
    const shared = (b - m) * x * before * m;
    const inverse = 1 / (m + shared + (a + m) * after * (shortfall + 1 + m * (1 + y)));
    const c = shared * inverse * (rising * before) * ((a + b + m - 1) * x * last);
    last = inverse;
    before = after;
    const nextTop = top + c * lastTop;
    const nextBottom = bottom + c * lastBottom;
    lastTop = top;
    lastBottom = bottom;
    top = nextTop;
    bottom = nextBottom;
    change *= c;
  }
  return bottom / top;
}

/** The tails of a beta variable at x = u / (u + v). Neither x nor 1 − x need fit in a double. */
export type BetaTails = (u: number, v: number, tail: Tail) => number;

/** The regularized incomplete beta function, for shapes above 0 with a finite sum. */
export function betaTails(a: number, b: number, height = binomialPeak(a, b)): BetaTails {
  const p = a / (a + b);
  const q = b / (a + b);
  const size = a * q;
  let series: number[] | undefined;
  let leadingBelow: number | undefined;
  let leadingAbove: number | undefined;
  return (u, v, tail) => {
    const whole = u + v;
    if (!(u > 0 && v > 0 && whole < Infinity)) return step(u - v, 0, tail);
    const x = u / whole;
    const y = v / whole;
    const isLow = isNearZero(a, b, x);
    const isNearEnd = isLow || isNearZero(b, a, y);
    // The upper tail is the lower tail of 1 − X, whose shapes are swapped.
    const upper = isNearEnd ? !isLow : b * x - a * y > (size >= 100 ? 0 : y - x);
    const near = upper ? b : a;
    const far = upper ? a : b;
    if (isNearEnd) {
      const leading = upper
        ? (leadingAbove ??= logLeading(b, a))
        : (leadingBelow ??= logLeading(a, b));
      return fromLog(logLowerNearZero(near, far, leading, upper ? v : u, whole), upper, tail);
    }
    const drop = binomialDeviance(a, b, x, y);
    const factor = isCentral(size, drop)
      ? rare(uniformFactor((series ??= uniformSeries(size, p, q)), size, height, drop, upper))
      : height * ((upper ? p : q) * lowerFraction(near, far, upper ? y : x, upper ? x : y));
    if (upper === tail.upper && tail.log) return log(factor) - drop;
    const small = binomialDecay(a, b, x, y, drop, factor);
    return upper === tail.upper ? small : complement(small, tail);
  };
}
