import { lastOf } from "@ogive/core-factory";
import { type Root, tailInverse } from "@ogive/core-roots";
import type { Tail } from "@ogive/core-tails";
import { mixedDensity } from "./density.js";
import { type CentralLaws, excessAt } from "./terms.js";

/** The inverse of a mixture's tails, in the variable that `lawsAt` takes: a value, or its odds. */
export function mixedInverse(
  lawsAt: (x: number) => CentralLaws,
  tailAt: (x: number, tail: Tail) => number,
  a: number,
  mean: number,
): (p: number, upper: boolean, guess: number) => Root {
  // One sum gives both the density and its slope.
  const sumAt = lastOf((x) => mixedDensity(lawsAt(x), a, mean), 1);
  return tailInverse(
    tailAt,
    (x) => sumAt(x).log,
    (x) => -excessAt(lawsAt(x), a + sumAt(x).count),
  );
}

/** A gamma variable of this shape, times `scale`, has the mixture's mean and variance (Patnaik 1949). */
export function patnaikApproximation(a: number, mean: number): { shape: number; scale: number } {
  const scale = 1 + mean / (a + mean);
  return { shape: (a + mean) / scale, scale };
}
