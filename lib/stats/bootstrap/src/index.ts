import { Variance } from "@ogive/core-accumulate";
import { asOpenProbability, optional, wholeIn } from "@ogive/core-hypothesis/checks";
import { readOptions } from "@ogive/core-hypothesis/options";
import { checkLength } from "@ogive/core-hypothesis/sample";
import { generator, type Seed } from "@ogive/random-generator";
import { indexBelow, permute, type Uniform } from "@ogive/random-sampler/permute";
import { bcaInterval } from "./bca.js";
import { asSeed } from "@ogive/random-sampler/seed";

export interface BootstrapOptions {
  /** Without one, the result differs a little from run to run. */
  seed?: Seed;
  /** The interval has the level 1 − alpha. The default is 0.05. */
  alpha?: number;
  /** The default is 9,999. */
  resamples?: number;
}

/** A statistic, with the standard error and the confidence interval that its resamples give. */
export interface BootstrapResult {
  /** The statistic of `x` itself. */
  estimate: number;
  /** The standard deviation of the statistic over the resamples. */
  standardError: number;
  ci: [low: number, high: number];
}

/** A sample of numbers, or of rows. */
type Items = ArrayLike<unknown>;

/** The ways to call `bootstrap`. */
export interface Bootstrap {
  <X extends Items>(x: X, statistic: (x: X) => number, options?: BootstrapOptions): BootstrapResult;
  /** Fixes everything but the sample. */
  factory<X extends Items>(
    statistic: (x: X) => number,
    options?: BootstrapOptions,
  ): (x: X) => BootstrapResult;
}

/** A new array of the same kind as `x`, which the statistic is free to sort or to keep. */
function picked(x: Items, length: number, indexAt: (i: number) => number): Items {
  const items = new (x.constructor as ArrayConstructor)(length);
  for (let i = 0; i < length; i++) items[i] = x[indexAt(i)];
  return items;
}

/** Leaving out each value in turn takes n² steps, so more than this many go in random groups. */
const MAX_GROUPS = 1000;

function jackknife(x: Items, measure: (x: Items) => number, uniform: Uniform): Float64Array {
  const count = Math.min(x.length, MAX_GROUPS);
  const groups = new Uint16Array(x.length).map((_, i) => i % count);
  permute(groups, uniform);
  return new Float64Array(count).map((_, group) => {
    const length = x.length - Math.ceil((x.length - group) / count);
    let next = 0;
    const nextKept = (): number => {
      while (groups[next] === group) next++;
      return next++;
    };
    return measure(picked(x, length, nextKept));
  });
}

function factory(
  statistic: (x: Items) => number,
  options?: BootstrapOptions,
): (x: Items) => BootstrapResult {
  if (typeof statistic !== "function") {
    throw new TypeError(`statistic must be a function, not ${typeof statistic}`);
  }
  const { seed, alpha, resamples } = readOptions(options, {
    seed: asSeed,
    alpha: optional(asOpenProbability, 0.05),
    resamples: optional(wholeIn(2, 1e7), 9999),
  });
  const measureOf = (what: string) => (items: Items) => {
    const value = statistic(items);
    if (Number.isFinite(value)) return value;
    const found = typeof value === "number" ? value : typeof value;
    throw new RangeError(`statistic must give a finite number, but gave ${found} for ${what}`);
  };
  return (x) => {
    checkLength("x", x, 2);
    const n = x.length;
    const rng = generator({ seed });
    const uniform: Uniform = () => rng.uniform();
    const anyIndex = (): number => indexBelow(n, uniform);
    const estimate = measureOf("x")(picked(x, n, (i) => i));
    const ofResample = measureOf("a resample");
    const resampled = new Float64Array(resamples).map(() => ofResample(picked(x, n, anyIndex)));
    const jackknifed = jackknife(x, measureOf("x with a value left out"), uniform);
    const spread = new Variance(1);
    for (const value of resampled) spread.add(value);
    const ci = bcaInterval(estimate, resampled, jackknifed, alpha);
    return { estimate, standardError: spread.stdev(), ci };
  };
}

/**
 * The standard error and a confidence interval of any statistic, by resampling `x`.
 *
 * The interval is Efron's bias-corrected and accelerated one (BCa).
 *
 * @param x - the sample, which is left as it was: numbers, or rows for paired data
 * @param statistic - gives a finite number for an array of the same kind as `x`
 * @param options - `seed`, `alpha` (0.05) and `resamples` (9,999)
 * @returns `estimate`, `standardError`, and `ci`, the interval at the level 1 − alpha
 * @example
 * const mean = (x) => x.reduce((sum, value) => sum + value) / x.length;
 * const x = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
 * bootstrap(x, mean).estimate; // => ~108.08
 * bootstrap.factory(mean, { seed: 1 })(x).ci[0] > 50; // => true
 */
export const bootstrap: Bootstrap = Object.assign(
  (x: Items, statistic: (x: Items) => number, options?: BootstrapOptions) =>
    factory(statistic, options)(x),
  { factory },
) as Bootstrap;

export default bootstrap;
