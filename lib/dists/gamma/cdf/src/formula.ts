import { invalid, type Prepared } from "@ogive/core-factory";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { step, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-gamma-support/valid";

export function gammaTailsAtRate(shape: number, rate: number): Prepared<Tail> {
  if (!isValid(shape, rate)) return invalid;
  if (shape === 0) return (x, tail) => step(x, 0, tail);
  const tails = gammaTails(shape);
  return (x, tail) => tails(x, rate, tail);
}
