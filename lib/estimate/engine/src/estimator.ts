import { Estimate, type Observed } from "./estimate.js";
import { exactly } from "./exact.js";
import { bottomUp } from "./graph.js";
import { sampleCdf, sampleQuantile } from "./order.js";
import { plan } from "./plan.js";
import { startRun } from "./run.js";
import { checkCount, columnOf, DEFAULT_SEED, MAX_SAMPLES } from "./samples.js";
import { MEMORY, Store } from "./store.js";
import { streamsOf } from "./streams.js";
import { EMPTY, merge, type Tally, tallyOf } from "./tally.js";
import { lift, type Operand, type Value } from "./value.js";

export interface Options {
  /** How many samples to draw where there is no exact answer: 100,000 by default. */
  samples?: number;
  /** Any finite number: 1 by default. */
  seed?: number;
  /** False samples everything, as a check on the exact answers. */
  exact?: boolean;
}

/** Answers questions about the values of one model, and remembers samples to build on. */
export interface Estimator {
  estimate(value: Operand): Estimate;
  /** Estimates many values, computing what they share once. */
  estimateAll(values: readonly Operand[]): Estimate[];
  /** The samples that stand behind an estimate. */
  samples(value: Operand): Float64Array;
  /** Lets the memory of a value's samples be reused. They are drawn again if they are needed. */
  release(value: Value): void;
}

/** A longer run is not stored, and takes its quantiles from a sketch. */
export const MAX_STORED: number = 2 ** 21;

/** A longer column costs more to allocate than to draw, so it is not stored for a mean alone. */
const MAX_TALLIED = 2 ** 18;

export const MAX_THREADS: number = 64;

const longestSet = bottomUp((node: Value, lengths: number[]): number =>
  node.kind === "samples" ? node.samples.length : lengths.reduce((a, b) => Math.max(a, b), 0),
);

/** Whether a value is built on a sample set, which has no new draws to give. */
export function holdsSamples(value: Value): boolean {
  return longestSet(value) > 0;
}

export function checkedOptions(options: Options): Required<Options> {
  const { samples = 100_000, seed = DEFAULT_SEED, exact = true } = options;
  checkCount("samples", samples, 1, MAX_SAMPLES);
  if (!Number.isFinite(seed)) throw new TypeError(`seed must be a finite number, not ${seed}`);
  return { samples, seed, exact };
}

/** A run goes through a sample set a whole number of times, so that none of it counts extra. */
export function countFor(value: Value, wanted: number): number {
  const length = longestSet(value) || 1;
  return value.kind === "samples" ? length : length * Math.ceil(wanted / length);
}

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

function sketched(value: Value, count: number, seed: number): Observed {
  const finish = once(() => {
    const { chunks, draw, sketch } = startRun(value, count, seed);
    const tally = Array.from({ length: chunks }, (_, chunk) => draw(chunk)).reduce(merge);
    return { tally, ...sketch.summary() };
  });
  return {
    tally: () => finish().tally,
    quantile: (p) => finish().quantile(p),
    cdf: (x) => finish().cdf(x),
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
  const { samples: wanted, seed, exact } = checkedOptions(options);
  const streams = streamsOf(seed);
  const store = new Store(streams, wanted);
  const isUsual = (value: Value): boolean =>
    value.kind !== "samples" && countFor(value, wanted) === wanted;

  function samplesOf(value: Value, next?: () => Value[]): Float64Array {
    if (value.kind === "samples") return value.samples;
    return isUsual(value)
      ? store.get(value, next)
      : columnOf(value, streams, 0, countFor(value, wanted));
  }

  function stored(value: Value, count: number, next?: () => Value[]): Observed {
    const tally = once((): Tally => {
      if (count <= MAX_TALLIED || store.columns.has(value)) return tallyOf(samplesOf(value, next));
      let total = EMPTY;
      const run = plan([value], streams, isUsual(value) ? store.columns : undefined);
      run({ start: 0, count, round: 0 }, (_, block) => {
        total = merge(total, tallyOf(block));
      });
      return total;
    });
    // The tally is what finds samples that are not numbers.
    const checked = (): Float64Array => {
      const column = samplesOf(value, next);
      tally();
      return column;
    };
    return {
      tally,
      quantile: (p) => sampleQuantile(checked(), p),
      cdf: (x) => sampleCdf(checked(), x),
    };
  }

  function estimateAll(operands: readonly Operand[]): Estimate[] {
    const values = operands.map(lift);
    const facts = values.map((value) => (exact ? exactly(value) : {}));
    return values.map((value, i) => {
      const count = countFor(value, wanted);
      const next = (): Value[] =>
        values
          .slice(i + 1, i + store.capacity / 2)
          .filter((other, j) => isUsual(other) && !facts[i + 1 + j].law);
      const observed =
        count > MAX_STORED ? sketched(value, count, seed) : stored(value, count, next);
      return new Estimate(facts[i], observed, count);
    });
  }

  return {
    estimateAll,
    estimate: (value) => estimateAll([value])[0],
    samples(value) {
      checkCount("the number of stored samples", wanted, 1, MEMORY);
      return samplesOf(lift(value)).slice();
    },
    release: (value) => store.release(value),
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
