// What the calculations of power share.
import type { SymmetricLaw } from "./inference.js";
import {
  asAlpha,
  asAlternative,
  type Checks,
  readOptions,
  type Sided,
  type SidedOptions,
} from "./options.js";
import { threshold } from "./search.js";

/** The options of the test whose power is sought. */
export type PowerOptions = Omit<SidedOptions, "skipNaN">;

/** Reads `alpha`, `alternative`, and the quantities of a calculation. */
export function readPower<T>(options: object, own: Checks<T>): NoInfer<T> & Sided {
  const checks = { alpha: asAlpha, alternative: asAlternative, ...own };
  return readOptions(options, checks as Checks<T & Sided>);
}

/** The name of the one quantity that was left out. */
export function unknownOf<Name extends string>(given: Record<Name, number | undefined>): Name {
  const names = Object.keys(given) as Name[];
  const missing = names.filter((name) => given[name] === undefined);
  if (missing.length === 1) return missing[0];
  throw new TypeError(`exactly one of ${names.join(", ")} must be left out, not ${missing.length}`);
}

/**
 * The chance that a test rejects, on either side if it has two.
 *
 * @param law - that of the statistic under the null hypothesis
 * @param beyond - the chance that the statistic, times `sign`, exceeds `critical`
 */
export function powerOf(
  law: SymmetricLaw,
  beyond: (critical: number, sign: number) => number,
  { alpha, alternative }: Sided,
): number {
  if (alternative !== "two-sided") return beyond(law.isf(alpha), alternative === "less" ? -1 : 1);
  const critical = law.isf(alpha / 2);
  return Math.min(beyond(critical, 1) + beyond(critical, -1), 1);
}

/** Throws unless a larger sample would be likelier to show an `effect` of this sign. */
export function checkDetectable(name: string, effect: number, { alternative }: Sided): void {
  if ({ "two-sided": effect !== 0, less: effect < 0, greater: effect > 0 }[alternative]) return;
  throw new RangeError(`no n gives power to a ${alternative} test where ${name} is ${effect}`);
}

/** The positive value at which `powerAt` rises to `power`. An error calls what is sought `name`. */
export function reaching(
  name: string,
  powerAt: (value: number) => number,
  power: number,
  { alpha }: Sided,
): number {
  if (power <= alpha) throw new RangeError(`power must be above alpha (${alpha}), not ${power}`);
  const value = threshold((each) => powerAt(each) >= power);
  // The search also ends where the power stops being NaN, and that is no answer.
  if (value > 0 && value < Infinity && !Number.isNaN(powerAt(0.999 * value))) return value;
  throw new RangeError(`no ${name} gives a power of ${power}`);
}

/** `solve`, with the `fixed` options wherever a call gives no others. */
export function withDefaults<Options extends object, Result>(
  solve: (options: Options) => Result,
  fixed?: Options,
): (options?: Options) => Result {
  return (options) => solve({ ...fixed, ...options } as Options);
}
