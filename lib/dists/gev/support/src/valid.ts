import { isPositive } from "@ogive/core-domain";

export function isValid(mu: number, sigma: number, xi: number): boolean {
  return Number.isFinite(mu) && isPositive(sigma) && Number.isFinite(xi);
}
