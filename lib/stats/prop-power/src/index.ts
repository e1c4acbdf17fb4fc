import { asOpenProbability, asPositive, asProbability, optional } from "@ogive/core-domain/checks";
import type { Sided } from "@ogive/core-hypothesis/options";
import {
  checkDetectable,
  powerOf,
  type PowerOptions,
  reaching,
  readPower,
  unknownOf,
  withDefaults,
} from "@ogive/core-hypothesis/power";
import { NORMAL } from "@ogive/core-null-distributions/normal";

export interface PropPowerOptions extends PowerOptions {
  /** The number of trials in the first group. */
  n?: number;
  /** That in the second, over `n`. The default is 1. */
  ratio?: number;
  /** The chance of success in the first group. */
  p1?: number;
  /** That in the second. */
  p2?: number;
  /** The chance that the test rejects. */
  power?: number;
}

/** The options, with the one that was left out solved for. */
export type PropPowerResult = Required<PropPowerOptions>;

function powerAt(
  n: number,
  p1: number,
  p2: number,
  { ratio, ...settings }: Sided & { ratio: number },
): number {
  const pooled = (p1 + ratio * p2) / (1 + ratio);
  const nullSpread = Math.sqrt(pooled * (1 - pooled) * (1 + 1 / ratio));
  const spread = Math.sqrt(p1 * (1 - p1) + (p2 * (1 - p2)) / ratio);
  const beyond = (critical: number, sign: number): number =>
    NORMAL.sf((critical * nullSpread - sign * Math.sqrt(n) * (p1 - p2)) / spread);
  return powerOf(NORMAL, beyond, settings);
}

/**
 * The power of the test of two proportions, or the sample or the chance that gives it some power.
 * It uses the normal approximation, with no correction for continuity.
 *
 * @param options - all but one of `n`, `p1`, `p2` and `power`; `ratio` (1), the second group's size
 * over `n`; `alpha` (0.05); and
 * `alternative` ("two-sided"; "less" or "greater" if `p1` may be below or above `p2`)
 * @returns all of those. `n` is not rounded, and a two-sided test seeks a chance with `p1` below
 * `p2`, and failing that above it.
 * @example
 * propPower({ p1: 0.5, p2: 0.75, power: 0.9 }).n; // => ~76.71
 * propPower.factory({ p1: 0.5, p2: 0.75 })({ n: 50 }).power; // => ~0.740
 */
export function propPower(options: PropPowerOptions): PropPowerResult {
  const { ratio, alpha, alternative, ...given } = readPower(options, {
    n: optional(asPositive),
    ratio: optional(asPositive, 1),
    p1: optional(asProbability),
    p2: optional(asProbability),
    power: optional(asOpenProbability),
  });
  const [settings, unknown] = [{ ratio, alpha, alternative }, unknownOf(given)];
  const { n = NaN, p1 = NaN, p2 = NaN, power = NaN } = given;
  if (p1 === p2 && p1 * (1 - p1) === 0) {
    throw new RangeError(`the outcome is constant where p1 and p2 are both ${p1}`);
  }

  /** The chance that has the power. It is sought above the `known` one first if `triesAbove`. */
  function chance(known: number, triesAbove: boolean, powerWith: (p: number) => number): number {
    const turns = alternative === "two-sided" && !(powerWith(Number(triesAbove)) >= power);
    const isAbove = triesAbove !== turns;
    const at = (gap: number): number =>
      isAbove ? Math.min(known + gap, 1) : Math.max(known - gap, 0);
    return at(reaching(unknown, (gap) => powerWith(at(gap)), power, settings));
  }
  const solvers = {
    power: () => powerAt(n, p1, p2, settings),
    n() {
      checkDetectable("p1 - p2", p1 - p2, settings);
      return reaching("n", (size) => powerAt(size, p1, p2, settings), power, settings);
    },
    p1: () => chance(p2, alternative === "greater", (p) => powerAt(n, p, p2, settings)),
    p2: () => chance(p1, alternative !== "greater", (p) => powerAt(n, p1, p, settings)),
  };
  return { n, p1, p2, power, ...settings, [unknown]: solvers[unknown]() };
}

/** Fixes some of the options. */
function factory(fixed?: PropPowerOptions): (options?: PropPowerOptions) => PropPowerResult {
  return withDefaults(propPower, fixed);
}
propPower.factory = factory;

export default propPower;
