import { log } from "@ogive/core-elementary";

/**
 * The normal deviate with tail `p`, to 4.5e-4: enough for a first guess (Abramowitz and Stegun
 * 26.2.23).
 *
 * @example
 * roughDeviate(0.025, true); // => ~1.96
 */
export function roughDeviate(p: number, upper: boolean): number {
  const t = Math.sqrt(-2 * log(Math.min(p, 1 - p)));
  const top = 2.515517 + t * (0.802853 + t * 0.010328);
  const z = t - top / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return p < 0.5 === upper ? z : -z;
}
