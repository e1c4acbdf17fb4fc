import type { Tails } from "@ogive/core-hypothesis/inference";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { fromLog, LOGCDF, LOGSF } from "@ogive/core-tails";

/** Where the logarithm of the statistic is larger than this in size, the small tail is a power of it. */
const FAR = 600;

/** The tails of the F distribution. The logarithm serves where the statistic overflows or underflows. */
export function fTails(statistic: number, logStatistic: number, d1: number, d2: number): Tails {
  const tails = betaTails(d1 / 2, d2 / 2);
  const beyond = Math.abs(logStatistic) - FAR;
  if (!(beyond > 0)) return (tail) => tails(statistic, d2 / d1, tail);
  const upper = logStatistic > 0;
  const logEdge = tails(Math.exp(upper ? FAR : -FAR), d2 / d1, upper ? LOGSF : LOGCDF);
  return (tail) => fromLog(logEdge - ((upper ? d2 : d1) / 2) * beyond, upper, tail);
}
