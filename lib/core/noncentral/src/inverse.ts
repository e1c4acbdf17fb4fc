import { lastOf } from "@ogive/core-factory";
import { type Root, tailInverse } from "@ogive/core-roots";
import type { Tail } from "@ogive/core-tails";
import { excessAt, mixedDensity, type Point } from "./density.js";

/** The inverse of a mixture's tails, in the variable that `pointAt` takes: a value, or its odds. */
export function mixedInverse(
  pointAt: (x: number) => Point,
  tailAt: (x: number, tail: Tail) => number,
  a: number,
  mean: number,
): (p: number, upper: boolean, guess: number) => Root {
  // One sum gives both the density and its slope.
  const sumAt = lastOf((x) => mixedDensity(pointAt(x), a, mean), 1);
  return tailInverse(
    tailAt,
    (x) => sumAt(x).log,
    (x) => -excessAt(pointAt(x), a + sumAt(x).count),
  );
}

/** A gamma variable of this shape, times `scale`, has the mixture's mean and variance (Patnaik 1949). */
export function matched(a: number, mean: number): { shape: number; scale: number } {
  const scale = 1 + mean / (a + mean);
  return { shape: (a + mean) / scale, scale };
}
