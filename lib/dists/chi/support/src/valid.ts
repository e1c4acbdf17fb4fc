import { isNonNegative } from "@ogive/core-domain";

export function isValid(k: number): boolean {
  return isNonNegative(k);
}
