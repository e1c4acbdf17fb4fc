// Which option to take at each value of an input, as learnt from draws.
import { rankOf } from "@ogive/core-ranking";
import { countFor } from "../graph/sets.js";
import { choose, lessOrEqual } from "../graph/truth.js";
import type { Value } from "../graph/value.js";
import { jointStreams } from "../sampling/clashes.js";
import { columnOf } from "../sampling/samples.js";
import { type TailDraws, TailRun } from "../sampling/tails/run.js";

const [DRAWS, DRAWS_PER_BIN, FEWEST_BINS] = [2 ** 16, 512, 32];

/** Draws apart from the run's own, which would flatter the policy. A sample set has no others. */
function trainingDraws(values: Value[], seed: number): Omit<TailDraws, "isComplete"> {
  const streams = jointStreams(seed + Math.SQRT2, values);
  const count = countFor(values, DRAWS);
  return (
    new TailRun(streams, DRAWS).draw(values) ?? {
      columns: values.map((value) => columnOf(value, streams, 0, count)),
      weights: new Float64Array(count).fill(1),
    }
  );
}

/** The upper edges of bins with equal numbers of draws. An input with few values has a bin for each. */
function binEdges(xs: Float64Array): Float64Array {
  const sorted = xs.toSorted();
  const distinct = sorted.filter((x, i) => x < sorted[i + 1]);
  // A set that is gone through many times has no more to tell than its distinct samples.
  const bins = Math.min(
    xs.length / DRAWS_PER_BIN,
    Math.max(Math.sqrt(distinct.length), FEWEST_BINS),
  );
  if (distinct.length < bins) return distinct;
  const width = Math.ceil(xs.length / bins);
  return Float64Array.from(new Set(sorted.filter((x, i) => (i + 1) % width === 0 && x < Infinity)));
}

/** The payoff of taking, in each bin of the input, the one with the best mean there. The first wins a tie. */
export function bestPolicy(payoffs: Value[], input: Value, seed: number): Value {
  const { columns, weights } = trainingDraws([input, ...payoffs], seed);
  const [xs, ...ys] = columns;
  const edges = binEdges(xs);
  const sums = Array.from({ length: edges.length + 1 }, () => payoffs.map(() => 0));
  xs.forEach((x, i) => {
    const row = sums[rankOf(edges, x, false)];
    ys.forEach((y, k) => (row[k] += weights[i] * y[i] || 0));
  });
  const best = sums.map(
    (row) => payoffs[row.reduce((top, sum, k) => (sum > row[top] ? k : top), 0)],
  );
  return edges.reduceRight(
    (above, edge, k) =>
      best[k] === best[k + 1] ? above : choose(lessOrEqual(input, edge), best[k], above),
    best[edges.length],
  );
}
