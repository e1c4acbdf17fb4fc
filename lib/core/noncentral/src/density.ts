// The density of a Poisson mixture of gamma or beta laws, from the terms in terms.ts.
import { log, logSumExp } from "@ogive/core-elementary";
import { expit } from "@ogive/special-expit/formula";
import {
  type CentralLaws,
  isWide,
  largestTerm,
  LEAST_SHAPE,
  logPoissonWeight,
  type LogSum,
  NEGLIGIBLE,
  termRatio,
  wideSum,
} from "./terms.js";

/** The sum of two parts of a mixture. */
export function addLogSums(one: LogSum, other: LogSum): LogSum {
  const share = expit(other.log - one.log) || 0;
  return {
    log: logSumExp(one.log, other.log),
    count: (1 - share) * one.count + share * other.count,
  };
}

/** The sum of the densities' terms from the count `first` on, where they are unimodal. */
function unimodalSum(laws: CentralLaws, a: number, mean: number, first: number): LogSum {
  const largest = largestTerm(laws, a, mean, first);
  const { count } = largest;
  if (isWide(largest)) return wideSum(laws.logDensity, a, mean, largest);
  const ratioAfter = (j: number): number =>
    (mean / (j + 1)) * termRatio(laws, a + j) * (1 + 1 / (a + j));
  let sum = 1;
  let moment = count;
  for (let j = count, term = 1; term > NEGLIGIBLE * sum; moment += j * term) {
    sum += term *= ratioAfter(j++);
  }
  for (let j = count, term = 1; j > first && term > NEGLIGIBLE * sum; moment += j * term) {
    sum += term /= ratioAfter(--j);
  }
  return {
    log: logPoissonWeight(count, mean) + laws.logDensity(a + count) + log(sum),
    count: moment / sum,
  };
}

/** The Poisson mean of `laws.logDensity`'s density, over the counts from `first` on. */
export function mixedDensity(laws: CentralLaws, a: number, mean: number, first = 0): LogSum {
  const isApart = a + first < LEAST_SHAPE;
  const rest = unimodalSum(laws, a, mean, isApart ? 1 : first);
  return isApart ? addLogSums({ log: laws.logDensity(a) - mean, count: 0 }, rest) : rest;
}
