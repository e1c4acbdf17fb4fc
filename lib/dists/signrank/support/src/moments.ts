/** The greatest sum of ranks. */
export function maxRankSum(n: number): number {
  return (n * (n + 1)) / 2;
}

export function signrankVariance(n: number): number {
  return (maxRankSum(n) * (2 * n + 1)) / 12;
}

export function signrankKurtosis(n: number): number {
  return (-1.2 * (3 - 1 / (n * (n + 1))) * 2) / (2 * n + 1);
}
