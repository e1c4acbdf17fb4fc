import { isPositive } from "@ogive/core-domain";

export function isValid(sigma: number): boolean {
  return isPositive(sigma);
}
