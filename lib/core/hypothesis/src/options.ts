import { pickOptions } from "@ogive/core-domain/lenient";
import { areOptions, checkOptions } from "@ogive/core-domain/options";
import { asFlag, asProbability, type Check, choice, optional } from "@ogive/core-domain/checks";

/** How what is tested may differ from the null hypothesis: either way, below it, or above it. */
export type Alternative = "two-sided" | "less" | "greater";

export interface LevelOptions {
  /** Whether to leave out each missing value, with whatever is paired with it. The default is false. */
  skipNaN?: boolean;
  /** The significance level, in [0, 1]. The default is 0.05. */
  alpha?: number;
}

export interface SidedOptions extends LevelOptions {
  /** The default is `"two-sided"`. */
  alternative?: Alternative;
}

export interface TestOptions extends SidedOptions {
  /** Whether the data are in ascending order already, which saves sorting them. */
  sorted?: boolean;
}

export type Reading = Required<Pick<LevelOptions, "skipNaN">>;
export type Level = Required<Pick<LevelOptions, "alpha">>;
/** The level and the alternative, with their defaults filled in. */
export type Sided = Required<Pick<SidedOptions, "alpha" | "alternative">>;

export type Checks<T> = { [Name in keyof T]: Check<T[Name]> };

/** Reads each option with its check, and refuses an option that has none. */
export function readOptions<T>(options: object = {}, checks: Checks<T>): T {
  checkOptions(options, Object.keys(checks));
  const read = Object.entries<Check<unknown>>(checks).map(([name, check]) => [
    name,
    check(name, (options as Record<string, unknown>)[name]),
  ]);
  return Object.fromEntries(read);
}

export const asAlpha: Check<number> = (name, value) => optional(asProbability, 0.05)(name, value);

export const asAlternative: Check<Alternative> = (name, value) =>
  choice("two-sided", "less", "greater")(name, value);

/** Reads `alpha`, `skipNaN`, and a test's own options. */
export function readLevel<T>(
  options: object | undefined,
  own: Checks<T>,
): NoInfer<T> & Level & Reading {
  const checks = { alpha: asAlpha, skipNaN: optional(asFlag, false), ...own };
  return readOptions(options, checks as Checks<T & Level & Reading>);
}

/** Reads `alternative` too. */
export function readSided<T>(
  options: object | undefined,
  own: Checks<T>,
): NoInfer<T> & Sided & Reading {
  const checks = { alternative: asAlternative, ...own };
  return readLevel<T & Sided>(options, checks as Checks<T & Sided>);
}

/** Reads the options of a Kolmogorov-Smirnov test, with its own. */
export function readCdfOptions<T>(
  options: object = {},
  own: Checks<T>,
): NoInfer<T> & Required<TestOptions> {
  const checks = { sorted: optional(asFlag, false), ...own };
  const known = ["alpha", "alternative", "skipNaN", ...Object.keys(checks)];
  return readSided(pickOptions(options, known), checks as Checks<T & { sorted: boolean }>);
}

/** Checks the options of a Kolmogorov-Smirnov test, and fills in the defaults. */
export function settingsOf(options?: TestOptions): Required<TestOptions> {
  return readCdfOptions(options, {});
}

/** Separates the arguments, of which there are at most `most`, from the options that may follow. */
export function splitOptions<Arg, Options>(
  args: unknown[],
  most = Infinity,
): [Arg[], Options | undefined] {
  const count = Math.min(areOptions(args.at(-1)) ? args.length - 1 : args.length, most);
  return [args.slice(0, count) as Arg[], args[count] as Options];
}
