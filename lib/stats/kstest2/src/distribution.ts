// A pooled sample in ascending order is a path on a lattice. After `step` values, of which i are
// from x, the empirical cdfs differ by (i (m + n) − step · m) / (m n). Its numerator is the lead.

/** Below this, a probability is dropped before it slows the arithmetic by becoming subnormal. */
const NEGLIGIBLE = 1e-305;

/**
 * The probability that a random split of the pooled sample into m and n values has an extreme lead
 * at one of its `stops`, the steps that end a run of equal values (Schröer and Trenkler 1995).
 * Adding up the paths as they leave, not those that stay, keeps the digits of a small result.
 */
export function exact(
  m: number,
  n: number,
  stops: Uint8Array,
  isExtreme: (lead: number) => boolean,
): number {
  // mass[i] is the probability of being at i with no extreme lead so far. It is 0 outside the band.
  const mass = new Float64Array(m + 2);
  mass[0] = 1;
  let [low, high, sum] = [0, 0, 0];
  const leaves = (i: number, step: number): boolean => {
    if (stops[step] && isExtreme(i * (m + n) - step * m)) sum += mass[i];
    else if (mass[i] > NEGLIGIBLE) return false;
    mass[i] = 0;
    return true;
  };
  for (let step = 0; step < m + n && low <= high; step++) {
    const share = 1 / (m + n - step);
    for (let i = high++; i >= low; i--) {
      const each = mass[i] * share;
      mass[i + 1] += each * (m - i);
      mass[i] = each * (n - step + i);
    }
    while (low <= high && leaves(low, step + 1)) low++;
    while (low <= high && leaves(high, step + 1)) high--;
  }
  return Math.min(sum, 1);
}

/** The logarithm of Smirnov's limit (1939) of the tail at z = D √(m n / (m + n)). */
export function logAsymptotic(z: number, twoSided: boolean): number {
  if (!twoSided) return -2 * z * z;
  if (z < 0.15) return 0;
  // The terms are measured against the first.
  let sum = 0;
  for (let k = Math.ceil(5 / z); k >= 1; k--) sum = Math.exp(-2 * (k * k - 1) * z * z) - sum;
  return Math.min(Math.log(2 * sum) - 2 * z * z, 0);
}
