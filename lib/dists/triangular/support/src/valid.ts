import { isPositive } from "@ogive/core-domain";

export function isValid(a: number, b: number, c: number): boolean {
  return isPositive(b - a) && a <= c && c <= b;
}
