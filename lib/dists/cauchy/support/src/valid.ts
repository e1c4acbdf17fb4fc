import { isPositive } from "@ogive/core-domain";

export function isValid(x0: number, gamma: number): boolean {
  return Number.isFinite(x0) && isPositive(gamma);
}
