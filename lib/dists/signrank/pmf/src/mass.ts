import { exp, log } from "@ogive/core-elementary";
import { logByContour } from "./contour.js";
import { waysTo } from "./counts.js";

/** P(W = k) or P(W ≤ k) for k in the lower half, or its logarithm. */
export function lowerMass(k: number, n: number, cumulative: boolean, inLogs: boolean): number {
  const ways = waysTo(k, n, cumulative);
  if (ways !== undefined && n < 1000) return inLogs ? log(ways * 2 ** -n) : ways * 2 ** -n;
  const logMass =
    ways === undefined
      ? Math.min(logByContour(k, n, cumulative), -Math.LN2)
      : log(ways) - n * Math.LN2;
  return inLogs ? logMass : exp(logMass);
}
