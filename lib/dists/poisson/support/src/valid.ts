import { isNonNegative } from "@ogive/core-domain";

export function isValid(lambda: number): boolean {
  return isNonNegative(lambda);
}
