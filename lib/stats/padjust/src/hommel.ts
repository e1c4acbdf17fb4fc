// Hommel's adjustment (1988) in n log n time, after Meijer, Krebs and Goeman (2019).
import { firstInteger } from "@ogive/core-hypothesis/search";

/**
 * For each count c of the least p-values left out, Simes's p-value of the rest. It is the least
 * slope from (c, 0) to a point (j + 1, p[j]), and that point moves right as c does.
 */
function simesOfRests(p: number[], comparisons: number): number[] {
  const simes = p.map(() => 1);
  function fill(low: number, high: number, firstPoint: number, lastPoint: number): void {
    if (low > high) return;
    const c = (low + high) >>> 1;
    let [least, best] = [Infinity, c];
    for (let j = Math.max(firstPoint, c); j <= lastPoint; j++) {
      const slope = p[j] / (j + 1 - c);
      if (slope <= least) [least, best] = [slope, j];
    }
    simes[c] = (comparisons - c) * least;
    fill(low, c - 1, firstPoint, best);
    fill(c + 1, high, best, lastPoint);
  }
  fill(0, p.length - 1, 0, p.length - 1);
  return simes;
}

/** Adjusts p-values that are in ascending order. */
export function hommel(p: number[], comparisons: number): number[] {
  // From the level levels[c] on, Simes's test rejects every set of over comparisons − c hypotheses.
  const levels = [0];
  for (const simes of simesOfRests(p, comparisons)) {
    levels.push(Math.max(levels[levels.length - 1], simes));
  }
  // The result is the least, over c, of the greater of a rising level and a falling multiple.
  return p.map((value) => {
    const c = firstInteger((k) => levels[k] >= (comparisons - k) * value, 1, p.length);
    return Math.min(levels[c] ?? 1, (comparisons - c + 1) * value);
  });
}
