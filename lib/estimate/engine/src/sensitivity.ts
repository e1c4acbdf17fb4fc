import { generator } from "@ogive/random-generator";
import { invnorm } from "@ogive/special-invnorm/formula";
import { exactly } from "./exact/exactly.js";
import { lift, type Operand, type Value } from "./graph/value.js";
import { walk } from "./graph/walk.js";
import { checkedOptions, type Options } from "./options.js";
import { columnOf } from "./sampling/samples.js";
import { isLeaf } from "./sampling/steps/mixture.js";
import { keyIn, streamsOf } from "./sampling/streams.js";
import { rankOf } from "./summary/ranks.js";
import { tallyOf } from "./summary/tally.js";

export interface Share {
  /** A source, a sample set, or a mixture, which stands for its choice of a part. */
  source: Value;
  /** Its part of the uncertainty. The shares have a sum of 1. */
  share: number;
}

/** Each source takes a pass over the model. The samples are cut to fit this many steps in all. */
const BUDGET = 5e8;
const [FEWEST, MOST] = [128, 16_384];

/** Maps a result to the normal deviate of its rank among the samples. Ties take their middle rank. */
function scorer(samples: Float64Array): (y: number) => number {
  const sorted = samples.toSorted();
  const n = sorted.length;
  const scores = new Float64Array(2 * n + 1).map((_, i) => invnorm((i + 1) / (2 * n + 2)));
  return (y) => {
    const rank = rankOf(sorted, y, false);
    return scores[rank + (sorted[rank] === y ? rankOf(sorted, y, true) : rank)];
  };
}

/**
 * Each source's share of a result's uncertainty, largest first. It is Sobol's total effect, by
 * Jansen's estimator (1999), on the normal scores of the result's ranks, which heavy tails do not
 * disturb. For a product of lognormals, that is each factor's share of the variance of the logarithm.
 *
 * @param value - the result
 * @param options - `seed`, and `samples`, of which at most 16,384 are used
 * @example
 * const { lognormal } = model();
 * sensitivity(multiply(lognormal(0, 1), lognormal(0, 3)))[0].share; // => ~0.9
 */
export function sensitivity(value: Operand, options: Options = {}): Share[] {
  const { samples, seed } = checkedOptions(options);
  const root = lift(value);
  // Rounding would give ranks to the samples of a certain value.
  if (exactly(root).stdev === 0) return [];
  const nodes = walk([root], (node) => (isLeaf(node) ? [] : node.args));
  const sources = nodes.filter(
    (node) => node.kind === "samples" || ("id" in node && node.kind !== "truncate"),
  );
  const affordable = Math.floor(BUDGET / (nodes.length * (sources.length + 1)));
  if (affordable < FEWEST) {
    throw new RangeError(
      `sensitivity is limited to ${Math.floor(BUDGET / FEWEST)} sources times steps, and this model has ${sources.length} times ${nodes.length}`,
    );
  }
  const count = Math.max(Math.min(samples, affordable, MOST), FEWEST);
  const streams = streamsOf(seed);
  const sample = (known?: Map<Value, Float64Array>, from = streams): Float64Array =>
    columnOf(root, from, 0, count, known);
  const results = sample();
  if (tallyOf(results).squares === 0) return [];
  const score = scorer(results);
  const scores = results.map(score);

  const rng = generator({ seed, stream: Number.MAX_SAFE_INTEGER });
  const resampled = (set: Float64Array): Float64Array =>
    results.map(() => set[Math.floor(rng.uniform() * set.length)]);

  const effects = sources.map((source) => {
    const again =
      source.kind === "samples"
        ? sample(new Map([[source, resampled(source.samples)]]))
        : sample(undefined, (node) => keyIn(streams(node), Number(node === source)));
    return again.reduce(
      (sum, y, i) => sum + (y === results[i] ? 0 : (score(y) - scores[i]) ** 2),
      0,
    );
  });
  const total = effects.reduce((sum, effect) => sum + effect, 0);
  return sources
    .map((source, i) => ({ source, share: effects[i] / total }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}
