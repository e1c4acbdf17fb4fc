// Least squares on a joint tally, whose first column is a value and whose others are its operands.
import type { Moments } from "../exact/moments.js";
import type { Joint } from "../summary/joint.js";

/** An operand is left out if the earlier ones explain all but this share of its variance. */
const COLLINEAR = 1e-12;

export function covarianceOf({ count, means, products }: Joint, i: number, j: number): number {
  return products[i * means.length + j] / count;
}

export function stdevOf(joint: Joint, i: number): number {
  return Math.sqrt(Math.max(covarianceOf(joint, i, i), 0));
}

export function correlationOf(joint: Joint, i: number, j: number): number {
  return covarianceOf(joint, i, j) / stdevOf(joint, i) / stdevOf(joint, j) || 0;
}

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
      if (i === k || factor === 0) continue;
      for (let j = 0; j < size; j++) rows[i * size + j] -= factor * rows[k * size + j];
    }
  }
  const slopes = Array(size).fill(0);
  for (const k of solved) slopes[k] = rows[k * size] / rows[k * size + k];
  return slopes;
}

/**
 * The value's moments, as they would be if the `used` operands had these moments in place of their
 * samples' own. The slopes, the residuals and the operands' correlations stay as they are.
 *
 * @param targets - by column
 */
export function regressed(
  joint: Joint,
  used: readonly number[],
  targets: (column: number) => Moments,
): Moments {
  const slopes = slopesOf(joint, used);
  let [mean] = joint.means;
  let variance = covarianceOf(joint, 0, 0);
  for (const i of used) {
    if (slopes[i] === 0) continue;
    mean += slopes[i] * (targets(i).mean - joint.means[i]);
    for (const j of used) {
      const target = correlationOf(joint, i, j) * targets(i).stdev * targets(j).stdev;
      if (slopes[j] !== 0) variance += slopes[i] * slopes[j] * (target - covarianceOf(joint, i, j));
    }
  }
  return { mean, stdev: Math.sqrt(variance) };
}
