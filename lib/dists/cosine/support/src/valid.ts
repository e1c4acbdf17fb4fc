import { isNonNegative } from "@ogive/core-domain";

export function isValid(mu: number, s: number): boolean {
  return Number.isFinite(mu) && isNonNegative(s);
}
