import { pValueOf } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import { firstInteger } from "@ogive/core-hypothesis/search";

/** A distribution on 0 to `most` that has one peak. */
export interface CountLaw {
  logpmf(k: number): number;
  cdf(k: number): number;
  sf(k: number): number;
  mode: number;
  most: number;
}

/** Masses this close are taken as equal, so that rounding does not break a tie. */
const SLACK = 1e-7;

/** The p-value of a count. Two-sided, it is the chance of a count that is no more likely. */
export function exactPValue(count: number, law: CountLaw, settings: Sided): number {
  const { logpmf, cdf, sf, mode, most } = law;
  if (settings.alternative !== "two-sided") return pValueOf([cdf(count), sf(count - 1)], settings);
  const level = logpmf(count) + SLACK;
  if (logpmf(mode) <= level) return 1;
  const firstLikelier = firstInteger((k) => logpmf(k) > level, 0, mode);
  const firstBeyond = firstInteger((k) => logpmf(k) <= level, mode, most);
  return Math.min(cdf(firstLikelier - 1) + sf(firstBeyond - 1), 1);
}
