// Control variates: least squares on a joint tally, whose first column is a value and whose others are controls.
import type { Moments } from "../exact/moments.js";
import { correlationOf, covarianceOf, type Joint } from "../summary/joint.js";

/** A control is left out if the earlier ones explain all but this share of its variance. */
const COLLINEAR = 1e-12;

/** The slope for each column, which is 0 for those not `used`, by Gauss–Jordan elimination. */
function slopesOf({ means: { length: size }, products }: Joint, used: readonly number[]): number[] {
  const rows = products.slice();
  const solved: number[] = [];
  for (const k of used) {
    const pivot = rows[k * size + k];
    if (!(pivot > COLLINEAR * products[k * size + k])) continue;
    solved.push(k);
    for (const i of used) {
      const factor = rows[i * size + k] / pivot;
      if (i === k) continue;
      for (let j = 0; j < size; j++) rows[i * size + j] -= factor * rows[k * size + j];
    }
  }
  const slopes = Array(size).fill(0);
  for (const k of solved) slopes[k] = rows[k * size] / rows[k * size + k];
  return slopes;
}

/** `residual` is the deviation of what the controls leave unexplained. */
export type Regressed = Moments & { residual: number };

/**
 * The value's moments, as they would be if the `used` controls had their target moments in place of
 * their samples' own. The slopes, the residuals and the controls' correlations stay as they are.
 */
export function regressed(
  joint: Joint,
  used: readonly number[],
  targetOf: (column: number) => Moments,
): Regressed {
  const slopes = slopesOf(joint, used);
  const sloped = used.filter((i) => slopes[i] !== 0);
  let [mean, unexplained, explained] = [joint.means[0], covarianceOf(joint, 0, 0), 0];
  for (const i of sloped) {
    mean += slopes[i] * (targetOf(i).mean - joint.means[i]);
    unexplained -= slopes[i] * covarianceOf(joint, 0, i);
    for (const j of sloped)
      explained +=
        slopes[i] * targetOf(i).stdev * correlationOf(joint, i, j) * slopes[j] * targetOf(j).stdev;
  }
  const residual = Math.sqrt(Math.max(unexplained, 0));
  return { mean, stdev: Math.sqrt(residual ** 2 + explained), residual };
}
