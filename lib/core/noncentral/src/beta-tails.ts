import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { step, type Tail } from "@ogive/core-tails";
import { betaLawsAt } from "./beta-laws.js";
import { type CentralTails, mixedTail } from "./tails.js";

/** The tails at x = u / (u + v) of the beta laws with second shape `b`. */
export function centralBetaTails(u: number, v: number, b: number): CentralTails {
  return (shape, tail) => betaTails(shape, b)(u, v, tail);
}

/** The tails at x = u / (u + v) of a beta law whose shape `a` is raised by a Poisson count. */
export function noncentralBetaTail(
  u: number,
  v: number,
  a: number,
  b: number,
  mean: number,
  tail: Tail,
): number {
  if (!(u > 0 && v > 0 && u + v < Infinity)) return step(u - v, 0, tail);
  return mixedTail(betaLawsAt(u, v, b), centralBetaTails(u, v, b), a, mean, tail);
}
