/** The call forms of a sampler: one draw, a seeded factory, and `fill`. */
import {
  type Bound,
  type Derived,
  numbersOf,
  underived,
  type Vectorized,
  vectorized,
} from "@ogive/core-factory";
import { isArray, type NumberArray } from "@ogive/core-strided";
import { kernelOf } from "@ogive/core-strided/kernel";
import type { Rng } from "@ogive/random-generator";
import { byKernel, byQuantile, type Filler } from "./fill.js";
import { rngOf, type SamplerOptions, sharedRng } from "./options.js";

export { type Filler, type SamplerOptions, sharedRng };

/** Draws one value for each call. */
export interface Sampler {
  (): number;
  /** Fills `array` with the values that as many calls would give, and returns it. */
  fill<Y extends NumberArray>(array: Y): Y;
  /** The source of the draws, whose state can be saved and restored. */
  readonly generator: Rng;
}

export type SamplerFactory<P extends number[]> = (
  ...args: [...P, options?: SamplerOptions]
) => Sampler;

/** One draw for each set of parameters, from a generator that differs from run to run. */
export interface Random<P extends number[]> extends Vectorized<P> {
  /** Fixes the parameters, and takes a seed or a generator. */
  factory(...args: Parameters<SamplerFactory<P>>): Sampler;
}

/** The quantile, for the parameters at which it is the fastest way to many draws. */
export type Inversion<P extends number[]> = (...params: P) => Bound | undefined;

type Draw = (rng: Rng, ...params: number[]) => number;

/** Below this many values, single draws are done before a filler has started. */
const MIN_FILLED = 32;

function samplerFrom(draw: Draw, rng: Rng, params: number[], filler?: Filler): Sampler {
  const [a, b, c, d] = params;
  const next = (): number => draw(rng, a, b, c, d);
  function fill<Y extends NumberArray>(array: Y): Y {
    if (!isArray(array)) throw new TypeError("array must be an array or a typed array of numbers");
    if (array.length >= MIN_FILLED && filler?.(rng, params, array)) return array;
    for (let i = 0; i < array.length; i++) array[i] = next();
    return array;
  }
  return Object.assign(next, { fill, generator: rng });
}

/** The factory of a family's sampler. Invalid parameters give one that draws NaN. */
export function samplerOf<P extends number[]>(
  isValid: (...params: P) => boolean,
  draw: NoInfer<(rng: Rng, ...params: P) => number>,
  filler?: Filler,
  inversion?: NoInfer<Inversion<P>>,
): SamplerFactory<P> {
  return (...args) => {
    const params = numbersOf(args, isValid.length) as P;
    const rng = rngOf(args[isValid.length] as SamplerOptions | undefined);
    if (!isValid(...params)) return samplerFrom(() => NaN, rng, params);
    const quantile = inversion?.(...params);
    if (!quantile) return samplerFrom(draw as Draw, rng, params, filler);
    return samplerFrom(() => quantile(rng.uniform()), rng, params, byQuantile(quantile));
  };
}

/** Every form of a family's sampler. The build derives the kernel for `fill` from `draw`. */
export function drawsOf<P extends number[]>(
  isValid: NoInfer<(...params: P) => boolean>,
  draw: NoInfer<(rng: Rng, ...params: P) => number>,
  inversion?: NoInfer<Inversion<P>>,
  derived: Derived = underived(isValid.length),
): Random<P> {
  const [check, call] = [isValid as (...params: number[]) => boolean, draw as Draw];
  const once = (a: number, b: number, c: number, d: number): number =>
    check(a, b, c, d) ? call(sharedRng(), a, b, c, d) : NaN;
  const factory = samplerOf(isValid, draw, byKernel(kernelOf(derived.program), call), inversion);
  return Object.assign(vectorized(once, derived) as Vectorized<number[]>, { factory }) as Random<P>;
}

/** Past this variance, a count has too many likely values for its quantile's guide table. */
const MAX_GUIDED_VARIANCE = 1000;

/** The inversion of a count. */
export function byInversion<P extends number[]>(
  quantile: { factory(...params: P): Bound },
  varianceOf: (...params: P) => number,
): Inversion<P> {
  return (...params) =>
    varianceOf(...params) <= MAX_GUIDED_VARIANCE ? quantile.factory(...params) : undefined;
}
