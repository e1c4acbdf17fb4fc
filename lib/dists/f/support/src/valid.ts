import { isPositive } from "@ogive/core-domain";

export function isValid(d1: number, d2: number): boolean {
  return isPositive(d1) && isPositive(d2);
}
