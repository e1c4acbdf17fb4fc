import { times } from "@ogive/core-elementary";

/** √(λ / x) (x − μ) / μ, whose square is a chi-square variable. With −μ for `from`, its mirror. */
export function deviate(x: number, from: number, mu: number, lambda: number): number {
  return times((x - from) / mu, Math.sqrt(lambda) / Math.sqrt(x));
}
