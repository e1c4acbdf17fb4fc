// The laws of the Kolmogorov-Smirnov statistics of n values. Each takes the statistic d and also
// rest = 1 − d, which holds the digits that matter when d is near 1.
import { LogSum } from "@ogive/core-hypothesis/sum";
import { binomialPeak, binomialTerm } from "@ogive/core-saddle-point/binomial";
import { durbin } from "./durbin.js";
import { pelzGood } from "./pelz-good.js";

/** The jth term after the first in the exact sum of Birnbaum and Tingey (1951), or its logarithm. */
function termOf(j: number, n: number, d: number, rest: number, inLogs: boolean): number {
  const p = d + j / n;
  return binomialTerm(j, n - j, p, rest - j / n, (d / p) * binomialPeak(j, n - j), inLogs);
}

/** P(D⁺ ≥ d), by that sum. Every term is positive. */
export function oneSided(n: number, d: number, rest: number): number {
  if (d <= 0) return 1;
  let sum = rest ** n;
  for (let j = 1; j / n < rest; j++) sum += termOf(j, n, d, rest, false);
  return Math.min(sum, 1);
}

/** ln P(D⁺ ≥ d), given ln rest too, since even that may have underflowed. */
export function logOneSided(n: number, d: number, rest: number, logRest: number): number {
  const sum = new LogSum();
  sum.add(n * logRest);
  for (let j = 1; j / n < rest; j++) sum.add(termOf(j, n, d, rest, true));
  return sum.value();
}

/** From this n d² on, crossing both bounds has a share of about e^(−6 n d²) < 2e-8 of the tail. */
const FAR = 3;

/** Above this n, the expansion is within a relative 1e-7 of the tail wherever it is used. */
const LARGE = 3000;

/** P(D ≥ d). The regions follow Simard and L'Ecuyer (2011), with bounds for more digits. */
export function twoSided(n: number, d: number, rest: number): number {
  if (n * d <= 0.5) return 1;
  if (d >= 0.5 || n * d * d >= FAR) return Math.min(2 * oneSided(n, d, rest), 1);
  return 1 - (n > LARGE ? pelzGood(n, d) : durbin(n, d));
}
