import { isNonNegative } from "@ogive/core-domain";

export function isValid(a: number, b: number): boolean {
  return Number.isInteger(a) && Number.isInteger(b) && isNonNegative(b - a);
}
