import { isPositive } from "@ogive/core-domain";

export function isValid(alpha: number, s: number, m: number): boolean {
  return isPositive(alpha) && isPositive(s) && Number.isFinite(m);
}
