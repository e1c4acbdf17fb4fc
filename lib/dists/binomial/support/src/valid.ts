import { isCount, isProbability } from "@ogive/core-domain";

export function isValid(n: number, p: number): boolean {
  return isCount(n) && isProbability(p);
}
