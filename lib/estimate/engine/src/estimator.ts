import { guidesOf } from "./calibration/guides.js";
import { informationIntegrand } from "./decisions/information.js";
import { tailIntegrand } from "./decisions/tail-mean.js";
import { Estimate, type Observed } from "./estimate.js";
import { type Exact, exactly } from "./exact/exactly.js";
import { exactRankCorrelation } from "./exact/ranks.js";
import { countFor, FEWEST_PAIRED } from "./graph/sets.js";
import { lift, type Operand, type Value, type ValueOf } from "./graph/value.js";
import { MAX_SKETCHED, observeInChunks } from "./long-run.js";
import { checkedOptions, MAX_STORED, type Options } from "./options.js";
import { clashFinder, jointStreams } from "./sampling/clashes.js";
import { checkCount } from "./sampling/samples.js";
import { MEMORY } from "./sampling/store.js";
import { streamsOf } from "./sampling/streams.js";
import type { Mapped } from "./sampling/tails/draws.js";
import { type Next, StoredRun } from "./stored-run.js";
import { sampleQuantile } from "./summary/quantiles.js";
import { rankCorrelationsOf } from "./summary/spearman.js";
import { checkNumbers, type Tally, tallyOf } from "./summary/tally.js";

/** Answers questions about the values of one model, and remembers samples to build on. */
export interface Estimator {
  estimate(value: Operand): Estimate;
  /** Estimates many values, computing what they share once. */
  estimateAll(values: readonly Operand[]): Estimate[];
  /** The samples that stand behind an estimate, or the first `count` of a run. */
  samples(value: Operand, count?: number): Float64Array;
  /**
   * A sample set that `f` computes from the samples of the inputs, which it may overwrite. What is
   * known of the inputs then corrects the set's answers. Where those samples miss a tail, `f` is called
   * once more, on draws that reach it, whose number may differ.
   */
  map(inputs: readonly Value[], f: (columns: Float64Array[]) => Float64Array): ValueOf<"samples">;
  /**
   * A sample set of these samples, which it keeps. They may have been computed from the first samples
   * of the candidates: any that they plainly depend on correct the set's answers, as in `map`.
   */
  adopt(samples: Float64Array, candidates: readonly Value[]): ValueOf<"samples">;
  /** Spearman's correlation of two uncertain values: exact for a Gaussian copula, and otherwise sampled. */
  rankCorrelation(a: Value, b: Value): number;
  /** A value whose mean is `tailMean(x, p)`. Estimate it for that mean's error, or in threads. */
  tailIntegrand(x: Operand, p: number): Value;
  /** Likewise for `valueOfInformation(options, input)`. */
  informationIntegrand(options: readonly Operand[], input?: Operand): Value;
  /** Lets the memory of a value's samples be reused. They are drawn again if they are needed. */
  release(value: Value): void;
}

/** How many runs of other lengths an estimator keeps beside its own. */
const MAX_OTHER_RUNS = 2;

/** A node over all of these, to ask about their sources together. It is never sampled. */
const together = (args: readonly Value[]): Value => ({ kind: "add", args });

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

/** @param run - gives the run each time, since the estimator may have let it go */
function fromStore(value: Value, run: () => StoredRun, next?: Next): Observed {
  let tally: Tally | undefined;
  return {
    tally: () => (tally ??= tallyOf(run().column(value, next))),
    moments: once(() => {
      const moments = run().moments(value, next);
      tally = moments.tally;
      return moments;
    }),
    quantile: (p) => sampleQuantile(run().column(value, next), p),
    cdf: (x) => run().cdf(value, x),
  };
}

function fromSketch(observed: () => Observed): Observed {
  return {
    tally: () => observed().tally(),
    moments: () => observed().moments(),
    quantile: (p) => observed().quantile(p),
    cdf: (x) => observed().cdf(x),
  };
}

/**
 * Makes an estimator. A value that is built on one it has sampled costs only the new steps.
 *
 * @param options - `samples`, `seed` and `exact`
 * @example
 * const { to } = model();
 * const total = add(to(1, 10), to(1, 10));
 * const [a, b] = estimator({ samples: 1000 }).estimateAll([total, multiply(total, 2)]);
 * b.quantile(0.5) / a.quantile(0.5); // => 2
 */
export function estimator(options: Options = {}): Estimator {
  const settings = checkedOptions(options);
  const { samples: wanted, seed, exact } = settings;
  const streams = streamsOf(seed);
  const usual = new StoredRun(streams, wanted, exact);
  const others: StoredRun[] = [];
  const hasClash = clashFinder();
  let apart: { value: Value; run: StoredRun } | undefined;

  /** A value over two models has a run to itself, so that no other's streams give way to its own. */
  function runFor(value: Value, count: number): StoredRun {
    if (hasClash(value)) {
      if (apart?.value !== value || apart.run.count !== count) {
        apart = { value, run: new StoredRun(jointStreams(seed, [value]), count, exact) };
      }
      return apart.run;
    }
    if (count === wanted) return usual;
    const index = others.findIndex((run) => run.count === count);
    const [run = new StoredRun(streams, count, exact)] = index < 0 ? [] : others.splice(index, 1);
    others.unshift(run);
    others.splice(MAX_OTHER_RUNS);
    return run;
  }

  function sketchAll(values: Value[]): Observed[] {
    const run = observeInChunks(values, settings);
    for (let chunk = 0; chunk < run.chunks; chunk++) run.draw(chunk);
    return run.finish([]);
  }

  function estimateAll(operands: readonly Operand[]): Estimate[] {
    const values = operands.map(lift);
    const known = values.map((value): Exact => (exact ? exactly(value) : {}));
    const counts = values.map((value) => countFor([value], wanted));
    const isUsual = values.map((value, i) => counts[i] === wanted && !hasClash(value));
    const after = (i: number, most: number): Value[] =>
      values
        .slice(i + 1, i + most)
        .filter((_, j) => isUsual[i] && isUsual[i + 1 + j] && !known[i + 1 + j].law);
    const sketched = new Map<Value, Observed>();

    function sketchOf(value: Value, i: number): Observed {
      if (!sketched.has(value)) {
        const later = after(i, MAX_SKETCHED).filter((each) => !sketched.has(each));
        const batch = [...new Set([value, ...later])];
        const isOneModel = !hasClash(together(batch));
        sketchAll(isOneModel ? batch : [value]).forEach((each, j) => sketched.set(batch[j], each));
      }
      return sketched.get(value) as Observed;
    }

    return values.map((value, i) => {
      const next = (): Value[] => after(i, usual.store.capacity / 2);
      const observed =
        counts[i] > MAX_STORED
          ? fromSketch(() => sketchOf(value, i))
          : fromStore(value, () => runFor(value, counts[i]), next);
      return new Estimate(known[i], observed, counts[i]);
    });
  }

  function setOf(
    samples: Float64Array,
    inputs: readonly Value[],
    f?: Mapped["f"],
  ): ValueOf<"samples"> {
    const count = samples.length;
    const fit =
      inputs.length > 0 && runFor(together(inputs), count).fitOfMapped(samples, inputs, f);
    const guides = guidesOf(inputs);
    return {
      kind: "samples",
      samples,
      args: [],
      ...(count >= FEWEST_PAIRED && count < wanted && { paired: true }),
      ...(fit && { means: fit.means, stdevs: fit.stdevs }),
      ...(fit && fit.warning && { warning: fit.warning }),
      ...(guides.length > 0 && { guides }),
    };
  }

  function adopt(samples: Float64Array, candidates: readonly Value[]): ValueOf<"samples"> {
    const count = samples?.length;
    checkCount("the number of samples", count, 1, Infinity);
    const mayBeLinked =
      candidates.length > 0 && count >= Math.min(FEWEST_PAIRED, wanted) && count <= MAX_STORED;
    return setOf(
      samples,
      mayBeLinked ? runFor(together(candidates), count).linkedTo(samples, candidates) : [],
    );
  }

  function map(
    inputs: readonly Value[],
    f: (columns: Float64Array[]) => Float64Array,
  ): ValueOf<"samples"> {
    checkCount("the number of stored samples", wanted, 1, MEMORY);
    const count = countFor(inputs, wanted);
    const run = runFor(together(inputs), count);
    const samples = f(run.calibratedColumns(inputs));
    if (samples?.length !== count)
      throw new RangeError(`f must give ${count} samples, not ${samples?.length}`);
    return setOf(samples, inputs, f);
  }

  function rankCorrelation(a: Value, b: Value): number {
    const pair = [a, b].map(lift);
    const noRanks = (): RangeError =>
      new RangeError("a rank correlation needs two values that vary");
    if (pair.some((value) => exactly(value).law?.stdev === 0)) throw noRanks();
    const known = exact ? exactRankCorrelation(a, b) : undefined;
    if (known !== undefined) return known;
    const run = runFor(together(pair), countFor(pair, Math.min(wanted, MAX_STORED)));
    const [xs, ys] = pair.map((value) => run.column(value, () => pair).slice());
    for (const tally of [xs, ys].map((column) => tallyOf(column))) {
      checkNumbers(tally);
      if (tally.squares === 0) throw noRanks();
    }
    return rankCorrelationsOf(xs, [ys])[0];
  }

  return {
    rankCorrelation,
    estimateAll,
    map,
    adopt,
    estimate: (value) => estimateAll([value])[0],
    tailIntegrand: (x, p) => tailIntegrand(lift(x), p, estimateAll([x])[0]),
    informationIntegrand(operands, input) {
      if (!Array.isArray(operands)) throw new TypeError("the options must be a list of values");
      const [values, known] = [operands.map(lift), input === undefined ? input : lift(input)];
      return informationIntegrand(values, estimateAll(values), known, seed);
    },
    samples(operand, first) {
      checkCount("the number of stored samples", first ?? wanted, 1, MEMORY);
      const value = lift(operand);
      // Rounding up lets requests of different lengths build on each other.
      const count = first ? 2 ** Math.ceil(Math.log2(first)) : countFor([value], wanted);
      return runFor(value, count).column(value).slice(0, first);
    },
    release: (value) => usual.store.release(value),
  };
}

/**
 * The mean, deviation, quantiles and cdf of a value: exact where they can be, and otherwise sampled.
 *
 * @param value - the value
 * @param options - `samples`, 100,000 by default; `seed`; and `exact: false` to sample everything
 * @example
 * const { to } = model();
 * const product = estimate(multiply(to(1, 10), to(2, 5)));
 * product.exact; // => true
 * product.quantile(0.5); // => ~10.00000000000
 * estimate(add(to(1, 10), to(2, 5))).exact; // => false
 */
export function estimate(value: Operand, options?: Options): Estimate {
  return estimator(options).estimate(value);
}
