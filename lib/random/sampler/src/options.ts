// Which generator a sampler draws from.
import { generator, type Rng, type SeedOptions } from "@ogive/random-generator";

export interface SamplerOptions extends SeedOptions {
  /** A generator to draw from, in place of a seed. Samplers may share one. */
  generator?: Rng;
}

let unseeded: Rng | undefined;

/** The generator behind the plain calls, which differs from run to run. */
export function sharedRng(): Rng {
  return (unseeded ??= generator());
}

export function rngOf(options: SamplerOptions | undefined): Rng {
  if (options?.generator === undefined) return generator(options);
  if (!(options.generator?.words instanceof Int32Array)) {
    throw new TypeError("generator must come from random/generator");
  }
  if (options.seed !== undefined || options.stream !== undefined) {
    throw new TypeError("generator cannot be given with a seed or a stream");
  }
  return options.generator;
}
