import { areShapes } from "@ogive/core-domain";

/** The shapes must still have a finite sum once a count has raised the first. */
export function isValid(alpha: number, beta: number, lambda: number): boolean {
  return areShapes(alpha, beta) && lambda >= 0 && alpha + 2 * beta + lambda < Infinity;
}
