import { areShapes, isCount } from "@ogive/core-domain";

export function isValid(n: number, alpha: number, beta: number): boolean {
  return isCount(n) && areShapes(alpha, beta) && n + alpha + beta < Infinity;
}
