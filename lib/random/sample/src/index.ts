import { isData } from "@ogive/core-data";
import { checkOptions } from "@ogive/core-domain/options";
import {
  type SamplerOptions,
  sharedSource,
  SOURCE_OPTIONS,
  sourceOf,
} from "@ogive/random-sampler/options";
import { uniformOf } from "@ogive/random-sampler/permute";
import { type Seeded, seeded, type Source } from "@ogive/random-sampler/source";
import {
  checkRequest,
  Pool,
  type Population,
  populationOf,
  SAMPLE_OPTIONS,
  type SampleOptions,
} from "./pool.js";

export type { SampleOptions };

/** The defaults for each draw, and a seed or another source. */
type FactoryOptions = SampleOptions & Omit<SamplerOptions, "copy">;

/** Draws from the elements that it is given. */
export interface OpenSample extends Seeded {
  <T>(x: Population<T>, options?: SampleOptions): T[];
}

/** Draws from its own pool. It gives null once `mutate` has emptied that. */
export interface PoolSample<T> extends Seeded {
  (options?: SampleOptions): T[] | null;
}

export interface Sample extends OpenSample {
  /** Fixes the pool, whose `probs` are then tabled once, and takes a seed and defaults. */
  factory<T>(pool: Population<T>, options?: FactoryOptions): PoolSample<T>;
  /** Takes a seed or another source, and defaults for the options. */
  factory(options?: FactoryOptions): OpenSample;
}

/** The options of one call, with `usual` for those that it leaves out. */
function requestOf(usual: SampleOptions, options: SampleOptions = {}): SampleOptions {
  checkOptions(options, SAMPLE_OPTIONS);
  checkRequest(options);
  const { size = usual.size, replace = usual.replace, mutate = usual.mutate } = options;
  return { size, replace, mutate, probs: options.probs };
}

function openSample(source: () => Source, usual: SampleOptions): OpenSample {
  function drawn<T>(x: Population<T>, options?: SampleOptions): T[] {
    const request = requestOf(usual, options);
    const pool = new Pool(x, request.probs ?? usual.probs);
    return pool.draw(request, uniformOf(source())).map((i) => pool.items[i]);
  }
  return seeded(drawn, source);
}

function poolSample<T>(x: Population<T>, source: Source, usual: SampleOptions): PoolSample<T> {
  const uniform = uniformOf(source);
  const whole = new Pool(Array.from(populationOf(x)), usual.probs);
  let left = whole;
  function drawn(options?: SampleOptions): T[] | null {
    const request = requestOf(usual, options);
    if (left !== whole && left.available === 0) return null;
    const pool = request.probs === undefined ? left : new Pool(left.items, request.probs);
    const indices = pool.draw(request, uniform);
    if (request.mutate && request.replace === false) left = left.without(indices);
    return indices.map((i) => pool.items[i]);
  }
  return seeded(drawn, () => source);
}

function factory(first?: unknown, second?: FactoryOptions): OpenSample | PoolSample<unknown> {
  const hasPool = typeof first === "string" || isData(first);
  if (!hasPool && second !== undefined) {
    throw new TypeError("pool must be an array, a typed array or a string");
  }
  const options = ((hasPool ? second : first) ?? {}) as FactoryOptions;
  checkOptions(options, [...SAMPLE_OPTIONS, ...SOURCE_OPTIONS]);
  checkRequest(options);
  const { size, replace, probs, mutate, ...ofSource } = options;
  const [usual, source] = [{ size, replace, probs, mutate }, sourceOf(ofSource)];
  return hasPool
    ? poolSample(first as Population<unknown>, source, usual)
    : openSample(() => source, usual);
}

/**
 * Elements of `x` drawn at random, with or without replacement, and with equal or given chances.
 *
 * With replacement, a weighted draw takes constant time, once `probs` has been made into a table.
 * A factory with a pool does that only once.
 *
 * @param x - an array or another container, or a string, which is left as it was
 * @param options - `size` (the length of `x`), `replace` (true), and `probs`, a weight for each element
 * @returns a plain array of the draws, in their order
 * @example
 * sample(["a", "b", "c"], { size: 2, probs: [0, 1, 0] }); // => ["b", "b"]
 * sample([1, 2, 3], { replace: false }).sort(); // => [1, 2, 3]
 * const roll = sample.factory([1, 2, 3, 4, 5, 6], { size: 2, seed: 1 });
 * roll().length; // => 2
 */
export const sample: Sample = Object.assign(openSample(sharedSource, {}), { factory }) as Sample;

export default sample;
