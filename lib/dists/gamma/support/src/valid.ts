import { isNonNegative, isPositive } from "@ogive/core-domain";

export function isValid(shape: number, rate: number): boolean {
  return isNonNegative(shape) && isPositive(rate);
}
