import { isPositive } from "@ogive/core-domain";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { type CentralTails, mixedTail } from "@ogive/core-noncentral/tails";
import { fromLog, step, type Tail } from "@ogive/core-tails";
import { gammaLawsAt } from "@ogive/dists-noncentral-chisquare-pdf/gamma-laws";

/** The tails at u · v of a gamma law of rate 1, whose shape `a` is raised by a Poisson count. */
export function noncentralGammaTail(
  u: number,
  v: number,
  a: number,
  mean: number,
  tail: Tail,
): number {
  if (u === 0 && a === 0) return fromLog(-mean, false, tail);
  if (!isPositive(u)) return step(u, Infinity, tail);
  const tails: CentralTails = (shape, side) =>
    shape === 0 ? step(u, 0, side) : gammaTails(shape)(u, v, side);
  return mixedTail(gammaLawsAt(u, v), tails, a, mean, tail);
}
