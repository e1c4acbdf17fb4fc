import { isPositive } from "@ogive/core-domain";

export function isValid(a: number, b: number): boolean {
  return a > 0 && isPositive(b - a);
}
