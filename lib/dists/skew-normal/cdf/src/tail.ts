import { exp } from "@ogive/core-elementary";
import { fromLog, fromSmall, opposite, step, type Tail } from "@ogive/core-tails";
import { massBetween, scaledTail } from "@ogive/special-normcdf/formula";
import { logScaledWedge } from "./wedge.js";

/** The tails of the variable with location 0 and scale 1. */
export function skewTail(z: number, alpha: number, tail: Tail): number {
  if (alpha < 0) return skewTail(-z, -alpha, opposite(tail));
  const exponent = -0.5 * z * z;
  if (!(exponent > -Infinity)) return step(z, 0, tail);
  const logScaled = logScaledWedge(Math.abs(z), alpha);
  if (z <= 0) return fromLog(exponent + logScaled, false, tail);
  // The mass between −z and z is the normal's, whatever the slant.
  if (z < 0.5) return fromSmall(0, 2 * massBetween(0, z) + exp(exponent + logScaled), false, tail);
  return fromSmall(exponent, 2 * scaledTail(z) - exp(logScaled), true, tail);
}
