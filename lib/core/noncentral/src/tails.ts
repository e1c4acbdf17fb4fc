// The tails of a Poisson mixture of gamma or beta laws. The density's package has the method.
import { exp, log, logSumExp } from "@ogive/core-elementary";
import { fromLesser, LOGCDF, LOGSF, type Tail } from "@ogive/core-tails";
import {
  excessAt,
  isWide,
  LEAST_SHAPE,
  logStep,
  logWeight,
  NEGLIGIBLE,
  type Point,
  stepRatio,
  summitOf,
  wideSum,
} from "./density.js";

/** The tails of the central law with this shape, at the point in hand. */
export type Tails = (shape: number, tail: Tail) => number;

/** A narrow bell ends well within this many steps. */
const MAX_STEPS = 5000;

/** The logarithm of the sum of one tail's terms from the count `first` on, where they form one bell. */
function logBellSum(
  at: Point,
  logTail: (shape: number) => number,
  a: number,
  mean: number,
  upper: boolean,
  first: number,
): number {
  const summit = summitOf(at, a, mean, first);
  if (isWide(summit)) return wideSum(logTail, a, mean, summit).log;

  const logSummit = logWeight(summit.count, mean) + logStep(at, a + summit.count);
  // Beside so large a logarithm, that of the sum would be lost in rounding.
  if (logSummit < -1e18) return logWeight(summit.count, mean) + logTail(a + summit.count);

  // The recurrence only adds if it starts where the tail is least. So walk out to that end of the
  // bell, with `moved` as the weighted step over the summit's.
  const rise = (j: number): number => (mean / (j + 1)) * stepRatio(at, a + j);
  let j = summit.count;
  let moved = 1;
  const [start, end] = upper ? [first, Infinity] : [Infinity, first];
  while (j !== start) {
    const next = upper ? moved / rise(j - 1) : moved * rise(j);
    if (!(next > NEGLIGIBLE)) break;
    moved = next;
    j += upper ? -1 : 1;
  }

  // Then walk back, with `term` as the weighted tail, on a scale at which it cannot overflow.
  const lead = logTail(a + j) - logStep(at, a + j);
  const shift = lead > 100 ? lead : 0;
  let term = moved * exp(lead - shift);
  moved *= exp(-shift);
  let sum = term;
  for (let i = 0; j !== end; i++) {
    if (i > MAX_STEPS) return NaN;
    if (upper) {
      term = (term + moved) * (mean / (j + 1));
      moved *= rise(j++);
    } else {
      moved /= rise(j - 1);
      term = term * (j-- / mean) + moved;
    }
    sum += term;
    if (!(term + moved * (upper ? mean / (j + 1) : 1) > NEGLIGIBLE * sum)) break;
  }
  return logSummit + shift + log(sum);
}

/**
 * The logarithm of the Poisson mean of one tail, over the counts from `first` on. The tail must
 * not be nearly 1, for then its terms would peak far from the density's.
 */
export function logMixedTail(
  at: Point,
  tails: Tails,
  a: number,
  mean: number,
  upper: boolean,
  first = 0,
): number {
  const logTail = (shape: number): number => tails(shape, upper ? LOGSF : LOGCDF);
  const isApart = a + first < LEAST_SHAPE;
  const logBell = logBellSum(at, logTail, a, mean, upper, isApart ? 1 : first);
  return isApart ? logSumExp(logTail(a) - mean, logBell) : logBell;
}

/** The tail asked for, of the mixture with shapes a + j. */
export function mixedTail(at: Point, tails: Tails, a: number, mean: number, tail: Tail): number {
  if (mean === 0) return tails(a, tail);
  const logSide = (upper: boolean): number => logMixedTail(at, tails, a, mean, upper);
  return fromLesser(logSide, excessAt(at, a + mean) > 0, tail);
}
