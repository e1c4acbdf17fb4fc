import { isPositive } from "@ogive/core-domain";

export function isValid(a: number, b: number): boolean {
  return isPositive(b - a);
}
