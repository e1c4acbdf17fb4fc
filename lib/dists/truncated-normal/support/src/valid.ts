import { isPositive } from "@ogive/core-domain";

export function isValid(a: number, b: number, mu: number, sigma: number): boolean {
  return a < b && Number.isFinite(mu) && isPositive(sigma);
}
