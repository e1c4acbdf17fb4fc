import { isPositive } from "@ogive/core-domain";

export function isValid(mu: number, c: number): boolean {
  return Number.isFinite(mu) && isPositive(c);
}
