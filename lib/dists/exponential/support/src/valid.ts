import { isPositive } from "@ogive/core-domain";

export function isValid(rate: number): boolean {
  return isPositive(rate);
}
