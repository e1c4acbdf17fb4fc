import { isPositive } from "@ogive/core-domain";

export function isValid(shape: number, rate: number): boolean {
  return isPositive(shape) && isPositive(rate);
}
