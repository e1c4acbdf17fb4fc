import { isPositive } from "@ogive/core-domain";

export function isValid(xi: number, omega: number, alpha: number): boolean {
  return Number.isFinite(xi) && isPositive(omega) && Number.isFinite(alpha);
}
