import { areShapes } from "@ogive/core-domain";

export function isValid(alpha: number, beta: number): boolean {
  return areShapes(alpha, beta);
}
