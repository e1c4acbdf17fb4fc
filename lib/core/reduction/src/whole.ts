// The call form that takes a whole array, alone or beside the strided one.
import { type Input, isArray } from "@ogive/core-strided";
import { checkSampleOptions, type SkipOptions } from "./sample.js";

/** The forms of a statistic that take a whole array. */
export interface Whole<Options, Result = number> {
  (x: Input, options?: Options): Result;
  /** As a callback of `map`, which also passes an index and the list. */
  (x: Input, index: number, list: readonly Input[]): Result;
  /** Fixes the options. */
  factory(options?: Options): (x: Input) => Result;
}

/**
 * Gives `f` its factory, and checks its options: `skipNaN` and those that are `known`.
 *
 * @param shorthand - the option that a number stands for, in place of them all
 */
export function whole<Options extends SkipOptions, Result = number>(
  known: readonly (keyof Options & string)[],
  f: (x: Input, options: Options) => Result,
  shorthand?: keyof Options,
): Whole<Options, Result> {
  function factory(options = {} as Options): (x: Input) => Result {
    checkSampleOptions(options, known);
    const fixed = { ...options };
    return (x) => f(x, fixed);
  }
  function plain(x: Input, options?: Options | number, list?: readonly Input[]): Result {
    const isMapped = typeof options === "number" && list?.[options] === x;
    if (isMapped || options === undefined) return f(x, {} as Options);
    const isShort = shorthand !== undefined && typeof options === "number";
    return factory((isShort ? { [shorthand]: options } : options) as Options)(x);
  }
  return Object.assign(plain, { factory });
}

type Call = (...args: never[]) => unknown;
type Forms = Call & { factory: Call };

/** One function with both sets of forms. A strided call starts with a count, and no other does. */
export function either<Both>(ofWhole: Forms, strided: Forms & { ndarray: Call }): Both {
  const plain: Call = (...args) =>
    isArray(args[0]) || args.length < 3 ? ofWhole(...args) : strided(...args);
  const factory: Call = (...args) => (args.length < 2 ? ofWhole : strided).factory(...args);
  return Object.assign(plain, { ndarray: strided.ndarray, factory }) as Both;
}
