import { isPositive } from "@ogive/core-domain";

export function isValid(mu: number, beta: number): boolean {
  return Number.isFinite(mu) && isPositive(beta);
}
