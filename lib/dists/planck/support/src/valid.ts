import { isPositive } from "@ogive/core-domain";

export function isValid(lambda: number): boolean {
  return isPositive(lambda);
}
