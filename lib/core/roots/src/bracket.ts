// Where a function of x > 0 turns from positive to negative, in about ten calls if it is smooth.
// `crossing` takes about sixty, but needs only signs.
import { clamp } from "@ogive/core-domain";
import { midpoint } from "./continuous.js";

/** A point, and the function's value there. */
export type Probe = [x: number, value: number];

/** Bisection alone would reach the last bit in about 64. */
const MAX_STEPS = 300;

/**
 * How far the root is from `a` towards `b`, as a share. It comes from the parabola that gives x
 * from the value, if that is monotonic, and is otherwise one half (Chandrupatla 1997).
 */
function interpolatedShare([a, fa]: Probe, [b, fb]: Probe, [c, fc]: Probe): number {
  const along = (a - b) / (c - b);
  const rise = (fa - fb) / (fc - fb);
  if (!(rise * rise < along && (1 - rise) ** 2 < 1 - along)) return 0.5;
  return (
    (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
  );
}

/** The root between two probes, of which only one is positive. It is NaN if `f` gives NaN. */
export function rootBetween(f: (x: number) => number, latest: Probe, opposite: Probe): number {
  let dropped = latest;
  for (let i = 0; i < MAX_STEPS && !Number.isNaN(latest[1]); i++) {
    const [[a, fa], [b, fb]] = [latest, opposite];
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    const least = Math.max(2 * Number.EPSILON * high, Number.MIN_VALUE) / (high - low);
    if (least >= 0.5 || fa === 0 || fb === 0) return Math.abs(fa) < Math.abs(fb) ? a : b;
    const share = clamp(interpolatedShare(latest, opposite, dropped), least, 1 - least);
    const x = high > 4 * low ? midpoint(low, high) : a + share * (b - a);
    const value = f(x);
    if (value > 0 === fa > 0) dropped = latest;
    else [dropped, opposite] = [opposite, latest];
    latest = [x, value];
  }
  return NaN;
}

/** The root, searched for outwards from a guess. It is 0 or Infinity if it is beyond the doubles. */
export function rootNear(f: (x: number) => number, guess: number): number {
  const within = (x: number): number => clamp(x, Number.MIN_VALUE, Number.MAX_VALUE);
  const probe = (x: number): Probe => [within(x), f(within(x))];
  let last = probe(guess);
  const isAbove = last[1] > 0;
  for (let factor = 1.25; !Number.isNaN(last[1]); factor *= factor) {
    const next = probe(isAbove ? last[0] * factor : last[0] / factor);
    if (next[1] > 0 !== isAbove) return rootBetween(f, next, last);
    if (next[0] === last[0] && factor === Infinity) return isAbove ? Infinity : 0;
    last = next;
  }
  return NaN;
}
