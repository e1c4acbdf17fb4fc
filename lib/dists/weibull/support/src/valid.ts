import { isPositive } from "@ogive/core-domain";

export function isValid(k: number, scale: number): boolean {
  return isPositive(k) && isPositive(scale);
}
