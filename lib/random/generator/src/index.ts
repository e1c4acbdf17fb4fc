import { pickOptions } from "@ogive/core-domain/lenient";
import { shown } from "@ogive/core-domain/options";
import { Rng } from "./rng.js";

export type { Rng };

/** Any finite number, or a list of them. A list of one is that number. */
export type Seed = number | ArrayLike<number>;

export interface SeedOptions {
  /** Without one, the sequence differs from run to run. */
  seed?: Seed;
  /** Which of the seed's independent streams to take: an integer from 0, the default. */
  stream?: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** A bijection in which each bit reaches all the others: the finalizer of MurmurHash3. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * A seeded generator of 53-bit uniform numbers, with a state that can be saved and restored.
 *
 * It is xoshiro256++, and is not for secrets. Each pair of seed and stream is hashed to its own
 * point in a cycle of 2²⁵⁶ − 1 states. A seed's sequence may change between releases.
 *
 * @param options - `seed`, any finite number or a list of them, and `stream`, an integer from 0
 * @returns a generator with `uniform()`, `save()` and `restore(state)`
 * @example
 * const rng = generator({ seed: 42, stream: 3 });
 * const state = rng.save();
 * rng.uniform() === rng.restore(state).uniform(); // => true
 */
export function generator(options: SeedOptions = {}): Rng {
  const { seed = Math.random(), stream = 0 } = pickOptions(options, ["seed", "stream"]);
  const [first, ...others] = typeof seed === "object" && seed !== null ? Array.from(seed) : [seed];
  if (!Number.isFinite(first) || !others.every(Number.isFinite)) {
    throw new TypeError(`seed must be a finite number or a list of them, not ${shown(seed)}`);
  }
  if (!Number.isSafeInteger(stream) || stream < 0) {
    throw new RangeError(`stream must be an integer from 0, not ${shown(stream)}`);
  }
  const key = [first, stream, ...others];
  const rng = new Rng();
  for (let i = 0; i < rng.words.length; i++) {
    let word = Math.imul(i + 1, 0x9e3779b9);
    for (const number of key) {
      bits.setFloat64(0, number + 0);
      word = mix(mix(word ^ bits.getInt32(0)) ^ bits.getInt32(4));
    }
    rng.words[i] = word;
  }
  return rng;
}

export default generator;
