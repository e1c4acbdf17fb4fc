import { isNonNegative } from "@ogive/core-domain";

export function isValid(k: number, lambda: number): boolean {
  return isNonNegative(k) && isNonNegative(lambda);
}
