// The tails of a Poisson mixture of gamma or beta laws, from the terms in terms.ts.
import { exp, log, logSumExp } from "@ogive/core-elementary";
import { fromLesser, LOGCDF, LOGSF, type Tail } from "@ogive/core-tails";
import {
  type CentralLaws,
  excessAt,
  isWide,
  largestTerm,
  LEAST_SHAPE,
  logPoissonWeight,
  logTailDifference,
  NEGLIGIBLE,
  termRatio,
  wideSum,
} from "./terms.js";

/** The tails of the central law with this shape, at the point in hand. */
export type CentralTails = (shape: number, tail: Tail) => number;

/** A sum by recurrence ends well within this many steps. */
const MAX_STEPS = 5000;

/** The logarithm of the sum of one tail's terms from the count `first` on, where they are unimodal. */
function logUnimodalSum(
  laws: CentralLaws,
  logTail: (shape: number) => number,
  a: number,
  mean: number,
  upper: boolean,
  first: number,
): number {
  const largest = largestTerm(laws, a, mean, first);
  if (isWide(largest)) return wideSum(logTail, a, mean, largest).log;

  const logLargest =
    logPoissonWeight(largest.count, mean) + logTailDifference(laws, a + largest.count);
  // Beside so large a logarithm, that of the sum would be lost in rounding.
  if (logLargest < -1e18) return logPoissonWeight(largest.count, mean) + logTail(a + largest.count);

  // The recurrence only adds if it starts where the tail is least. So walk out to the last term
  // that matters on that side, with `difference` as the weighted term over the largest.
  const ratioAfter = (j: number): number => (mean / (j + 1)) * termRatio(laws, a + j);
  let j = largest.count;
  let difference = 1;
  const [start, end] = upper ? [first, Infinity] : [Infinity, first];
  while (j !== start) {
    const next = upper ? difference / ratioAfter(j - 1) : difference * ratioAfter(j);
    if (!(next > NEGLIGIBLE)) break;
    difference = next;
    j += upper ? -1 : 1;
  }

  // Then walk back, with `term` as the weighted tail, on a scale at which it cannot overflow.
  const logTailRatio = logTail(a + j) - logTailDifference(laws, a + j);
  const shift = logTailRatio > 100 ? logTailRatio : 0;
  let term = difference * exp(logTailRatio - shift);
  difference *= exp(-shift);
  let sum = term;
  for (let i = 0; j !== end; i++) {
    if (i > MAX_STEPS) return NaN;
    if (upper) {
      term = (term + difference) * (mean / (j + 1));
      difference *= ratioAfter(j++);
    } else {
      difference /= ratioAfter(j - 1);
      term = term * (j-- / mean) + difference;
    }
    sum += term;
    if (!(term + difference * (upper ? mean / (j + 1) : 1) > NEGLIGIBLE * sum)) break;
  }
  return logLargest + shift + log(sum);
}

/**
 * The logarithm of the Poisson mean of one tail, over the counts from `first` on. The tail must
 * not be nearly 1, for then its terms would peak far from the density's.
 */
export function logMixedTail(
  laws: CentralLaws,
  tails: CentralTails,
  a: number,
  mean: number,
  upper: boolean,
  first = 0,
): number {
  const logTail = (shape: number): number => tails(shape, upper ? LOGSF : LOGCDF);
  const isApart = a + first < LEAST_SHAPE;
  const logRest = logUnimodalSum(laws, logTail, a, mean, upper, isApart ? 1 : first);
  return isApart ? logSumExp(logTail(a) - mean, logRest) : logRest;
}

/** The tail asked for, of the mixture with shapes a + j. */
export function mixedTail(
  laws: CentralLaws,
  tails: CentralTails,
  a: number,
  mean: number,
  tail: Tail,
): number {
  if (mean === 0) return tails(a, tail);
  const logSide = (upper: boolean): number => logMixedTail(laws, tails, a, mean, upper);
  return fromLesser(logSide, excessAt(laws, a + mean) > 0, tail);
}
