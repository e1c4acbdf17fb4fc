// Which generator a sampler draws from.
import { pickOptions } from "@ogive/core-domain/lenient";
import { generator, type Rng, type SeedOptions } from "@ogive/random-generator";
import { ForeignRng, type Prng } from "./prng.js";
import { Source } from "./source.js";

export interface SamplerOptions extends SeedOptions {
  /** A generator to draw from, in place of all the other options. Samplers may share one. */
  generator?: Rng;
  /** A sampler's `state` to go on from. It comes before `seed`. */
  state?: ArrayLike<number>;
  /** Your own uniform numbers in [0, 1), such as `Math.random`. It comes before `state`. */
  prng?: Prng;
  /** For programs written for stdlib. `state` is always copied. */
  copy?: true;
}

/** The options that choose a source. */
export const SOURCE_OPTIONS: string[] = ["seed", "stream", "state", "prng", "generator"];

export function sourceOf(options: SamplerOptions = {}): Source {
  const picked = pickOptions(options, [...SOURCE_OPTIONS, "copy"]);
  const { seed, stream, state, prng, generator: shared, copy = true } = picked;
  if (copy !== true && state !== undefined) {
    throw new RangeError("copy must be true: to share a state, share a generator");
  }
  if (shared !== undefined) {
    if (!(shared?.words instanceof Int32Array)) {
      throw new TypeError("generator must come from random/generator");
    }
    if ([seed, stream, state, prng].some((other) => other !== undefined)) {
      throw new TypeError("generator cannot be given with a seed, a stream, a state or a prng");
    }
    return new Source(shared);
  }
  if (prng !== undefined) return new Source(new ForeignRng(prng));
  if (state !== undefined) return new Source(generator().restore(state));
  const source = new Source(generator(), stream);
  source.seed = seed === undefined ? Math.random() : seed;
  return source;
}

let unseeded: Source | undefined;

/** The source of the plain calls, which differs from run to run. */
export function sharedSource(): Source {
  return (unseeded ??= sourceOf());
}

/** The generator behind the plain calls. */
export function sharedRng(): Rng {
  return sharedSource().rng;
}
