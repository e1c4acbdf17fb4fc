import { Variance } from "@ogive/core-accumulate";
import { type DataLike, variableOf } from "@ogive/core-data";
import { asOpenProbability, optional, wholeIn } from "@ogive/core-domain/checks";
import { readOptions } from "@ogive/core-hypothesis/options";
import type { Interval } from "@ogive/core-hypothesis/result";
import { checkLength } from "@ogive/core-hypothesis/sample";
import { isArray } from "@ogive/core-strided";
import { generator, type Seed } from "@ogive/random-generator";
import { indexBelow, permute, type Uniform } from "@ogive/random-sampler/permute";
import { asSeed } from "@ogive/random-sampler/seed";
import { bcaInterval } from "./bca.js";
import { type Items, Measure, type Statistic } from "./measure.js";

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
  /** How many resamples gave no statistic, and were drawn again. */
  failed: number;
}

/** The same for a statistic that gives an array, with an entry for each of its numbers. */
export interface BootstrapArrayResult extends Pick<BootstrapResult, "failed"> {
  estimate: number[];
  standardError: number[];
  ci: Interval[];
}

/** The ways to call `bootstrap`. */
export interface Bootstrap {
  <X extends Items>(x: X, statistic: (x: X) => number, options?: BootstrapOptions): BootstrapResult;
  <X extends Items>(
    x: X,
    statistic: (x: X) => ArrayLike<number>,
    options?: BootstrapOptions,
  ): BootstrapArrayResult;
  (
    x: DataLike,
    statistic: (x: ArrayLike<number>) => number,
    options?: BootstrapOptions,
  ): BootstrapResult;
  /** Fixes everything but the sample. */
  factory<X extends Items>(
    statistic: (x: X) => number,
    options?: BootstrapOptions,
  ): (x: X) => BootstrapResult;
  factory<X extends Items>(
    statistic: (x: X) => ArrayLike<number>,
    options?: BootstrapOptions,
  ): (x: X) => BootstrapArrayResult;
}

/** A new array of the same kind as `x`, which the statistic is free to sort or to keep. */
function picked(x: Items, length: number, indexAt: (i: number) => number): Items {
  const items = new (x.constructor as ArrayConstructor)(length);
  for (let i = 0; i < length; i++) items[i] = x[indexAt(i)];
  return items;
}

/** Leaving out each value in turn takes n² steps, so more than this many go in random groups. */
const MAX_GROUPS = 1000;

/** The statistic with each value left out, wherever it then has one. */
function jackknife(x: Items, measure: Measure, uniform: Uniform): Float64Array[] {
  const count = Math.min(x.length, MAX_GROUPS);
  const groups = new Uint16Array(x.length).map((_, i) => i % count);
  permute(groups, uniform);
  const columns = measure.estimate.map(() => new Float64Array(count));
  let kept = 0;
  for (let group = 0; group < count; group++) {
    const length = x.length - Math.ceil((x.length - group) / count);
    let next = 0;
    const nextKept = (): number => {
      while (groups[next] === group) next++;
      return next++;
    };
    if (measure.record(picked(x, length, nextKept), columns, kept)) kept++;
  }
  return columns.map((column) => column.subarray(0, kept));
}

/** The statistic of `count` resamples. One that has none is drawn again, unless over a fifth of all have none. */
function resample(
  x: Items,
  measure: Measure,
  uniform: Uniform,
  count: number,
): { columns: Float64Array[]; failed: number } {
  const n = x.length;
  const anyIndex = (): number => indexBelow(n, uniform);
  const columns = measure.estimate.map(() => new Float64Array(count));
  let failed = 0;
  for (let kept = 0; kept < count; ) {
    if (measure.record(picked(x, n, anyIndex), columns, kept)) kept++;
    else if (++failed > (count + failed) / 5) {
      const cause = measure.lastFailure;
      throw new RangeError(
        `statistic has a value for x, but for ${failed} of ${kept + failed} resamples it has none, which is over a fifth. For the last: ${cause instanceof Error ? cause.message : cause}`,
        { cause },
      );
    }
  }
  return { columns, failed };
}

function stdevOf(values: Float64Array): number {
  const spread = new Variance(1);
  for (const value of values) spread.add(value);
  return spread.stdev();
}

function factory(
  statistic: Statistic,
  options?: BootstrapOptions,
): (x: Items) => BootstrapResult | BootstrapArrayResult {
  if (typeof statistic !== "function") {
    throw new TypeError(`statistic must be a function, not ${typeof statistic}`);
  }
  const { seed, alpha, resamples } = readOptions(options, {
    seed: asSeed,
    alpha: optional(asOpenProbability, 0.05),
    resamples: optional(wholeIn(2, 1e7), 9999),
  });
  return (given) => {
    // A plain array may hold rows of any kind.
    const x = isArray(given) ? given : variableOf("x", given);
    checkLength("x", x, 2);
    const rng = generator({ seed });
    const uniform: Uniform = () => rng.uniform();
    const measure = new Measure(
      statistic,
      picked(x, x.length, (i) => i),
    );
    const { estimate } = measure;
    const { columns, failed } = resample(x, measure, uniform, resamples);
    const jackknifed = jackknife(x, measure, uniform);
    const standardError = columns.map(stdevOf);
    const ci = columns.map((column, i) => bcaInterval(estimate[i], column, jackknifed[i], alpha));
    return measure.givesArray
      ? { estimate, standardError, ci, failed }
      : { estimate: estimate[0], standardError: standardError[0], ci: ci[0], failed };
  };
}

/**
 * The standard error and a confidence interval of any statistic, by resampling `x`.
 *
 * The interval is Efron's bias-corrected and accelerated one (BCa). A resample for which the
 * statistic throws or is not finite is drawn again. It is an error if over a fifth of them are such.
 *
 * @param x - the sample, which is left as it was: numbers, or rows for paired data
 * @param statistic - gives a finite number, or an array of them, for an array of the same kind as `x`
 * @param options - `seed`, `alpha` (0.05) and `resamples` (9,999)
 * @returns `estimate`, `standardError`, and `ci`, the interval at the level 1 − alpha, which are
 * arrays if the statistic is; and `failed`, the number of resamples that were drawn again
 * @example
 * const mean = (x) => x.reduce((sum, value) => sum + value) / x.length;
 * const x = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
 * bootstrap(x, mean).estimate; // => ~108.08
 * bootstrap.factory(mean, { seed: 1 })(x).ci[0] > 50; // => true
 */
export const bootstrap: Bootstrap = Object.assign(
  (x: Items, statistic: Statistic, options?: BootstrapOptions) => factory(statistic, options)(x),
  { factory },
) as Bootstrap;

export default bootstrap;
