// The call form that takes whole data, alone or beside the strided one.
import type { DataLike } from "@ogive/core-data";
import { checkSampleOptions, type SkipOptions } from "./sample.js";

/** The forms of a statistic that take a whole array. */
export interface Whole<Options, Result = number> {
  (x: DataLike, options?: Options): Result;
  /** As a callback of `map`, which also passes an index and the list. */
  (x: DataLike, index: number, list: readonly DataLike[]): Result;
  /** Fixes the options. */
  factory(options?: Options): (x: DataLike) => Result;
}

/** Whether the arguments are those that `map` gives its callback. */
export function isMapped(x: unknown, index: unknown, list: unknown): boolean {
  return typeof index === "number" && (list as unknown[] | undefined)?.[index] === x;
}

/** The plain call that goes with a factory. It has the properties of what the factory gives. */
export function wholeFrom<Options, Result>(
  factory: (options?: Options) => (x: DataLike) => Result,
): Whole<Options, Result> {
  const usual = factory();
  const plain = (x: DataLike, options?: Options | number, list?: unknown): Result =>
    (options === undefined || isMapped(x, options, list) ? usual : factory(options as Options))(x);
  return Object.assign(plain, usual, { factory });
}

/** Gives `f` its factory, and checks its options: `skipNaN` and those that are `known`. */
export function whole<Options extends SkipOptions, Result = number>(
  known: readonly (keyof Options & string)[],
  f: (x: DataLike, options: Options) => Result,
): Whole<Options, Result> {
  return wholeFrom((options = {} as Options) => {
    checkSampleOptions(options, known);
    const fixed = { ...options };
    return (x) => f(x, fixed);
  });
}

type Call = (...args: never[]) => unknown;
type Forms = Call & { factory: Call };

/** One function with both sets of forms. A strided call starts with a count, and no other does. */
export function either<Both>(ofWhole: Forms, strided: Forms & { ndarray: Call }): Both {
  // Engines inline a call with named arguments, but not a spread.
  const plain: Call = (a, b, c, d, e) =>
    typeof a === "number" && b !== undefined ? strided(a, b, c, d, e) : ofWhole(a, b, c);
  const factory: Call = (...args) => (args.length < 2 ? ofWhole : strided).factory(...args);
  return Object.assign(plain, ofWhole, { ndarray: strided.ndarray, factory }) as Both;
}
