import { Estimate, type Observed } from "./estimate.js";
import { exactly } from "./exact/exactly.js";
import { countFor } from "./graph/sets.js";
import { lift, type Operand, type Value } from "./graph/value.js";
import { type LongRun, longRun } from "./long-run.js";
import { checkedOptions, MAX_STORED, type Options } from "./options.js";
import { plan } from "./sampling/plan.js";
import { checkCount, columnOf } from "./sampling/samples.js";
import { MEMORY, Store } from "./sampling/store.js";
import { streamsOf } from "./sampling/streams.js";
import { sampleCdf, sampleQuantile } from "./summary/quantiles.js";
import { EMPTY, merge, type Tally, tallyOf } from "./summary/tally.js";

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

/** A longer column costs more to allocate than to draw, so it is not stored for a mean alone. */
const MAX_TALLIED = 2 ** 18;

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

function sketched(value: Value, count: number, seed: number): Observed {
  const finish = once(() => {
    const run = longRun(value, { samples: count, seed, exact: false }) as LongRun;
    for (let chunk = 0; chunk < run.chunks; chunk++) run.draw(chunk);
    return run.finish([]);
  });
  return {
    tally: () => ({ count, mean: finish().mean, squares: count * finish().stdev ** 2 }),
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
