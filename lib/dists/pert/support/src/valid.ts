import { isPositive } from "@ogive/core-domain";

export function isValid(a: number, b: number, mode: number): boolean {
  return isPositive(b - a) && a <= mode && mode <= b;
}
