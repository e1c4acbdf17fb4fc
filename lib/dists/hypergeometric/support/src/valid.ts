import { isCount } from "@ogive/core-domain";

export function isValid(N: number, K: number, n: number): boolean {
  return isCount(N) && isCount(K) && isCount(n) && K <= N && n <= N;
}
