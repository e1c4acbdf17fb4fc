// No argument here is rounded, so no error can be blamed on one. A deviance of hundreds then needs
// more digits than a double has, if its exponential is to keep fourteen.

const BITS = 160n;
const ONE = 1n << BITS;

/** ln(top / bottom) in fixed point. */
function logOfRatio(top: bigint, bottom: bigint): bigint {
  if (top < bottom) return -logOfRatio(bottom, top);
  const doublings = BigInt((top / bottom).toString(2).length - 1);
  return doublings * LN2 + logNearOne(top, bottom << doublings);
}

/** The same for a ratio in [1, 2], as 2 atanh s. */
function logNearOne(top: bigint, bottom: bigint): bigint {
  const s = ((top - bottom) << BITS) / (top + bottom);
  const square = (s * s) >> BITS;
  let sum = 0n;
  for (let n = 1n, power = s; power > 0n; n += 2n, power = (power * square) >> BITS)
    sum += power / n;
  return 2n * sum;
}

const LN2 = logNearOne(2n, 1n);

/** How far `rounded` is above the deviance Σ count · ln(count / expected) of the 2 × 2 table. */
export function devianceError(rounded: number, table: number[]): number {
  const [k, N, K, n] = table.map(BigInt);
  const cells = [
    [k, K * n],
    [K - k, K * (N - n)],
    [n - k, (N - K) * n],
    [N - K - n + k, (N - K) * (N - n)],
  ];
  let error = BigInt(rounded * Number(ONE));
  for (const [count, product] of cells)
    if (count > 0n) error -= count * logOfRatio(count * N, product);
  return Number(error) / Number(ONE);
}
