/** The call forms of a sampler: one draw, a seeded factory, and `fill`. */
import { areOptions } from "@ogive/core-domain/options";
import {
  type Bound,
  type Derived,
  lastOf,
  numbersOf,
  underived,
  type Vectorized,
  vectorized,
} from "@ogive/core-factory";
import { isArray, type NumberArray } from "@ogive/core-strided";
import { kernelOf } from "@ogive/core-strided/kernel";
import type { Rng } from "@ogive/random-generator";
import { byKernel, byQuantile, type Filler } from "./fill.js";
import { type SamplerOptions, sharedRng, sharedSource, sourceOf } from "./options.js";
import { type Seeded, type Source, seeded } from "./source.js";

export { type Filler, type SamplerOptions, type Seeded, sharedRng };

/** Draws one value for each call. */
export interface Sampler extends Seeded {
  (): number;
  /** Fills `array` with the values that as many calls would give, and returns it. */
  fill<Y extends NumberArray>(array: Y): Y;
  /** The source of the draws, which other samplers may share. */
  readonly generator: Rng;
}

/** Draws one value for each set of parameters. */
export interface OpenSampler<P extends number[]> extends Vectorized<P>, Seeded {
  /** The source of the draws, which other samplers may share. */
  readonly generator: Rng;
}

/** Fixes a family's parameters, and takes a seed or another source. */
export type SamplerFactory<P extends number[]> = (
  ...args: [...P, options?: SamplerOptions]
) => Sampler;

/** One draw for each set of parameters, from a generator that differs from run to run. */
export interface Random<P extends number[]> extends Vectorized<P>, Seeded {
  /** Takes a seed or another source, and leaves the parameters to each call. */
  factory(options?: SamplerOptions): OpenSampler<P>;
  /** Fixes the parameters, and takes a seed or another source. */
  factory(...args: Parameters<SamplerFactory<P>>): Sampler;
}

/** The quantile, for the parameters at which it is the fastest way to many draws. */
export type Inversion<P extends number[]> = (...params: P) => Bound | undefined;

type Draw = (rng: Rng, ...params: number[]) => number;

/** With fewer values, single draws are faster than a filler. */
const MIN_FILLED = 32;

function samplerFrom(draw: Draw, source: Source, params: number[], filler?: Filler): Sampler {
  const [a, b, c, d] = params;
  const { rng, foreign } = source;
  const each = foreign?.bounding(draw) ?? draw;
  const next = (): number => each(rng, a, b, c, d);
  function fill<Y extends NumberArray>(array: Y): Y {
    if (!isArray(array)) throw new TypeError("array must be an array or a typed array of numbers");
    if (!foreign && array.length >= MIN_FILLED && filler?.(rng, params, array)) return array;
    for (let i = 0; i < array.length; i++) array[i] = next();
    return array;
  }
  return seeded(Object.assign(next, { fill, generator: rng }), () => source);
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
    const source = sourceOf(args[isValid.length] as SamplerOptions | undefined);
    if (!isValid(...params)) return samplerFrom(() => NaN, source, params);
    const quantile = inversion?.(...params);
    if (!quantile) return samplerFrom(draw as Draw, source, params, filler);
    return samplerFrom((rng) => quantile(rng.uniform()), source, params, byQuantile(quantile));
  };
}

/** `draw`, but by inversion wherever `samplerOf` is, so that a seed means the same to both. */
function inverting(draw: Draw, inversion: Inversion<number[]>, count: number): Draw {
  const latest = lastOf((a, b, c, d) => ({ quantile: inversion(a, b, c, d) }), count);
  return (rng, a, b, c, d) => latest(a, b, c, d).quantile?.(rng.uniform()) ?? draw(rng, a, b, c, d);
}

/** Every form of a family's sampler. The build derives the kernel for `fill` from `draw`. */
export function drawsOf<P extends number[]>(
  isValid: NoInfer<(...params: P) => boolean>,
  draw: NoInfer<(rng: Rng, ...params: P) => number>,
  inversion?: NoInfer<Inversion<P>>,
  derived: Derived = underived(isValid.length),
): Random<P> {
  const [check, call] = [isValid as (...params: number[]) => boolean, draw as Draw];
  const fixing = samplerOf(isValid, draw, byKernel(kernelOf(derived.program), call), inversion);

  function open(each: Draw, source: () => Source): Seeded {
    const once = (a: number, b: number, c: number, d: number): number =>
      check(a, b, c, d) ? each(source().rng, a, b, c, d) : NaN;
    return seeded(vectorized(once, derived), source);
  }

  function factory(...args: Parameters<SamplerFactory<P>>): Seeded {
    if (args.length > 1 || !areOptions(args[0])) return fixing(...args);
    const source = sourceOf(args[0] as SamplerOptions | undefined);
    const each = inversion
      ? inverting(call, inversion as Inversion<number[]>, isValid.length)
      : call;
    const sampler = open(source.foreign?.bounding(each) ?? each, () => source);
    return Object.assign(sampler, { generator: source.rng });
  }

  return Object.assign(open(call, sharedSource), { factory }) as Random<P>;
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
