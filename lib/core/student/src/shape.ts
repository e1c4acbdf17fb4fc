import { halve } from "@ogive/core-domain";

/** v / 2, capped where the variable is already normal to the last digit. */
export function studentShape(v: number): number {
  return halve(Math.min(v, 1e30));
}
