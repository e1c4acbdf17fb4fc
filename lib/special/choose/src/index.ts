import { type Forms, formsOf } from "@ogive/core-factory";

/** C(n, k) overflows for every n ≥ 2k once k passes this. */
const MAX_FACTORS = 515;

/** C(n, k) for whole numbers with k ≤ n / 2: exact, and rounded once. */
function exactly(n: number, k: number): number {
  if (k > MAX_FACTORS) return Infinity;
  let small = 1;
  let i = 1;
  for (; i <= k && small * n < 2 ** 53; i++) small = (small * (n - i + 1)) / i;
  if (i > k) return small;
  let large = BigInt(small);
  for (; i <= k && large < Number.MAX_VALUE; i++)
    large = (large * (BigInt(n) - BigInt(i - 1))) / BigInt(i);
  return Number(large);
}

/**
 * The binomial coefficient: the number of ways to choose `k` things from `n`.
 *
 * The result is exact where a double can hold it, and correctly rounded elsewhere. A negative `n`
 * follows C(n, k) = (−1)ᵏ C(k − n − 1, k).
 *
 * @param n - an integer
 * @param k - an integer
 * @returns the coefficient, which is 0 for k < 0 or k > n ≥ 0, or NaN for a non-integer
 * @example
 * choose(52, 5); // => 2598960
 * choose.factory(2)(-4); // => 10
 */
export const choose: Forms<[n: number, k: number]> = formsOf((n, k) => {
  if (!Number.isInteger(n) || !Number.isInteger(k)) return NaN;
  if (k < 0 || (n >= 0 && k > n)) return 0;
  if (n >= 0) return exactly(n, Math.min(k, n - k));
  return (
    (k % 2 === 0 ? 1 : -1) * exactly(Math.min(k - n - 1, Number.MAX_VALUE), Math.min(k, -n - 1))
  );
});

export default choose;
