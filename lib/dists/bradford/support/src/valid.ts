import { isPositive } from "@ogive/core-domain";

export function isValid(c: number): boolean {
  return isPositive(c);
}
