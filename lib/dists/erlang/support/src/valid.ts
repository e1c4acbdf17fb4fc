import { isCount, isPositive } from "@ogive/core-domain";

export function isValid(k: number, rate: number): boolean {
  return isCount(k) && isPositive(rate);
}
