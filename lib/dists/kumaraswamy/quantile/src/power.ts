import { rare } from "@ogive/core-domain";
import { log1mexp, logRatio, TINY } from "@ogive/core-elementary";
import { hazardAt } from "@ogive/core-tails";

/** The quantile of ln Xᵃ. */
export function logPowerAt(p: number, upper: boolean, b: number): number {
  const hazard = hazardAt(p, upper);
  return hazard / b < TINY ? rare(logRatio(hazard, b)) : log1mexp(-hazard / b);
}
