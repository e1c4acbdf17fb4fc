import { clamp, halve } from "@ogive/core-domain";

/** An F variable is `scale` times the odds of a beta variable. Gives both shapes, and the scale. */
export function oddsParameters(d1: number, d2: number): [a: number, b: number, scale: number] {
  return [halve(d1), halve(d2), clamp(d2 / d1, Number.MIN_VALUE, Number.MAX_VALUE)];
}
