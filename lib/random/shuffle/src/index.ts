import { checkOptions } from "@ogive/core-domain/options";
import {
  type SamplerOptions,
  sharedSource,
  SOURCE_OPTIONS,
  sourceOf,
} from "@ogive/random-sampler/options";
import { checkArrayLike, permute, uniformOf } from "@ogive/random-sampler/permute";
import { type Seeded, seeded, type Source } from "@ogive/random-sampler/source";

/** How the array is copied before it is shuffled. With `"none"`, it is shuffled in place. */
type Copy = "shallow" | "deep" | "none";

export interface ShuffleOptions {
  /** `"shallow"`, the default, copies the array, `"deep"` its elements too, and `"none"` nothing. */
  copy?: Copy;
}

/** Puts a string, an array or a typed array in random order. */
export interface Shuffler extends Seeded {
  (x: string, options?: ShuffleOptions): string;
  <T>(x: readonly T[], options?: ShuffleOptions): T[];
  <X extends ArrayLike<unknown>>(x: X, options?: ShuffleOptions): X;
}

/** The ways to call `shuffle`. */
export interface Shuffle extends Shuffler {
  /** Takes a seed or another source, and a default for `copy`. */
  factory(options?: ShuffleOptions & Omit<SamplerOptions, "copy">): Shuffler;
}

function checkCopy(copy: Copy): void {
  if (["shallow", "deep", "none"].includes(copy)) return;
  throw new RangeError(`copy must be one of shallow, deep, none, not ${JSON.stringify(copy)}`);
}

function copyOf(x: ArrayLike<unknown>, copy: Copy): ArrayLike<unknown> {
  if (copy === "none" && typeof x !== "string") return x;
  // A Buffer's own `slice` would share its memory.
  if (ArrayBuffer.isView(x)) return Uint8Array.prototype.slice.call(x);
  return Array.from(x, (item) =>
    copy === "deep" && typeof item === "object" ? structuredClone(item) : item,
  );
}

function shufflerOf(source: () => Source, usual: Copy): Shuffler {
  function shuffled(x: unknown, options: ShuffleOptions = {}): unknown {
    checkArrayLike(x);
    checkOptions(options, ["copy"]);
    const { copy = usual } = options;
    checkCopy(copy);
    const items = copyOf(x, copy);
    permute(items, uniformOf(source()));
    return typeof x === "string" ? (items as string[]).join("") : items;
  }
  return seeded(shuffled, source) as Shuffler;
}

function factory(options: Parameters<Shuffle["factory"]>[0] = {}): Shuffler {
  checkOptions(options, ["copy", ...SOURCE_OPTIONS]);
  const { copy = "shallow", ...ofSource } = options;
  checkCopy(copy);
  const source = sourceOf(ofSource);
  return shufflerOf(() => source, copy);
}

/**
 * The elements of `x` in a random order, with every order equally likely.
 *
 * @param x - an array, a typed array or a string
 * @param options - `copy`: "shallow" (the default), "deep" to clone the elements, or "none" to
 * shuffle `x` itself
 * @returns an array or a string of the same kind
 * @example
 * shuffle([1, 2, 3]).sort(); // => [1, 2, 3]
 * const seeded = () => shuffle.factory({ seed: 1 });
 * seeded()("abcdef") === seeded()("abcdef"); // => true
 */
export const shuffle: Shuffle = Object.assign(shufflerOf(sharedSource, "shallow"), { factory });

export default shuffle;
