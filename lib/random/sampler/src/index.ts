/** The call forms of a sampler: one draw, a seeded factory, and `fill`. */
import { isArray, type NumberArray } from "@ogive/core-strided";
import { generator, type Rng, type SeedOptions } from "@ogive/random-generator";

export interface SamplerOptions extends SeedOptions {
  /** A generator to draw from, in place of a seed. Samplers may share one. */
  generator?: Rng;
}

/** Draws one value for each call. */
export interface Sampler {
  (): number;
  /** Fills `array` with the values that as many calls would give, and returns it. */
  fill<Y extends NumberArray>(array: Y): Y;
  /** The source of the draws, whose state can be saved and restored. */
  readonly generator: Rng;
}

/** Fills an array faster than a loop can, or returns false. */
export type Filler = (rng: Rng, params: number[], array: NumberArray) => boolean;

let unseeded: Rng | undefined;

/** The generator behind the plain calls, which differs from run to run. */
export function sharedRng(): Rng {
  return (unseeded ??= generator());
}

function rngOf(options: SamplerOptions | undefined): Rng {
  if (options?.generator === undefined) return generator(options);
  if (!(options.generator?.words instanceof Int32Array)) {
    throw new TypeError("generator must come from random/generator");
  }
  if (options.seed !== undefined || options.stream !== undefined) {
    throw new TypeError("generator cannot be given with a seed or a stream");
  }
  return options.generator;
}

/** The factory of a family's sampler. Invalid parameters give one that draws NaN. */
export function samplerOf<P extends number[]>(
  isValid: (...params: P) => boolean,
  draw: NoInfer<(rng: Rng, ...params: P) => number>,
  filler?: Filler,
): (...args: [...P, options?: SamplerOptions]) => Sampler {
  const call = draw as (rng: Rng, ...params: number[]) => number;
  return (...args) => {
    const params = args.slice(0, isValid.length) as P;
    const rng = rngOf(args[isValid.length] as SamplerOptions | undefined);
    const valid = isValid(...params);
    const [a, b, c, d] = params;
    const next = (): number => (valid ? call(rng, a, b, c, d) : NaN);
    function fill<Y extends NumberArray>(array: Y): Y {
      if (!isArray(array))
        throw new TypeError("array must be an array or a typed array of numbers");
      if (valid && filler?.(rng, params, array)) return array;
      for (let i = 0; i < array.length; i++) array[i] = next();
      return array;
    }
    return Object.assign(next, { fill, generator: rng });
  };
}
