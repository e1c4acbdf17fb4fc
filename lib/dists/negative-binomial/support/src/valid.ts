import { isPositive } from "@ogive/core-domain";

export function isValid(r: number, p: number): boolean {
  return isPositive(r) && p > 0 && p <= 1;
}
