import { approximatedFor } from "@ogive/core-hypothesis/inference";
import type { Ranking } from "@ogive/core-ranking";

/** The most pairs for which a test is exact: by default, and on request. */
export interface Limits {
  usual: number;
  most: number;
}

/** Whether a test is exact, which it can be only without ties. */
export function exactnessOf(
  x: Ranking,
  y: Ranking,
  exact: boolean | undefined,
  { usual, most }: Limits,
): { isExact: boolean; hasTies: boolean; warnings: string[] } {
  const [n, hasTies] = [x.ranks.length, x.ties.length + y.ties.length > 0];
  if (exact && n > most) throw new RangeError(`exact allows at most ${most} pairs, not ${n}`);
  const isWanted = exact ?? n <= usual;
  return {
    isExact: isWanted && !hasTies,
    hasTies,
    warnings: approximatedFor("ties", isWanted && hasTies),
  };
}
