import { isPositive } from "@ogive/core-domain";

export function isValid(alpha: number, minimum: number): boolean {
  return isPositive(alpha) && isPositive(minimum);
}
