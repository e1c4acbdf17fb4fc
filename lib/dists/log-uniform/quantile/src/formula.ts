import { clamp } from "@ogive/core-domain";
import { logRatio, scaledExp } from "@ogive/core-elementary";

/** The point with probability `p` below it, or above it if `upper`, measured from the nearer end. */
export function logUniformQuantile(p: number, a: number, b: number, upper: boolean): number {
  const isHigh = p > 0.5 !== upper;
  const distance = Math.min(p, 1 - p) * logRatio(b, a);
  return clamp(scaledExp(isHigh ? -distance : distance, isHigh ? b : a), a, b);
}
