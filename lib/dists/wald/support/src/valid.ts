import { isNonNegative, isPositive } from "@ogive/core-domain";

export function isValid(mu: number, lambda: number): boolean {
  return isPositive(mu) && isNonNegative(lambda);
}
