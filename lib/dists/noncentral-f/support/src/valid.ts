import { isNonNegative, isPositive } from "@ogive/core-domain";

/** The beta shapes must still have a finite sum once a count has raised the first. */
export function isValid(d1: number, d2: number, lambda: number): boolean {
  return (
    isPositive(d1) && isPositive(d2) && isNonNegative(lambda) && d1 / 2 + d2 + lambda < Infinity
  );
}
