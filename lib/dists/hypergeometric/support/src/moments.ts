/** The variance, for valid parameters. */
export function hypergeometricVariance(N: number, K: number, n: number): number {
  return N < 2 ? 0 : n * (K / N) * ((N - K) / N) * ((N - n) / (N - 1));
}

/** The third central moment over the variance. */
export function thirdOverVariance(N: number, K: number, n: number): number {
  return N < 3 ? 0 : ((N - K - K) / N) * ((N - n - n) / (N - 2));
}

/** The most likely count. */
export function hypergeometricMode(N: number, K: number, n: number): number {
  if (N < 2 ** 26) return Math.floor(((n + 1) * (K + 1)) / (N + 2));
  return Number(((BigInt(n) + 1n) * (BigInt(K) + 1n)) / (BigInt(N) + 2n));
}
