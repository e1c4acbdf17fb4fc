import { isPositive } from "@ogive/core-domain";

export function isValid(shape: number, scale: number): boolean {
  return isPositive(shape) && isPositive(scale);
}
