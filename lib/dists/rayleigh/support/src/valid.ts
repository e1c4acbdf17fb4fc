import { isNonNegative } from "@ogive/core-domain";

export function isValid(sigma: number): boolean {
  return isNonNegative(sigma);
}
