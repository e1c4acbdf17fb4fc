import { isPositive } from "@ogive/core-domain";

export function isValid(mu: number, b: number): boolean {
  return Number.isFinite(mu) && isPositive(b);
}
