import { generator } from "@ogive/random-generator";
import { invnorm } from "@ogive/special-invnorm/formula";
import { formOf } from "./exact/forms.js";
import { balanced } from "./graph/balance.js";
import { lift, type Operand, type Value } from "./graph/value.js";
import { walk } from "./graph/walk.js";
import { checkedOptions, type Options } from "./options.js";
import { jointStreams } from "./sampling/clashes.js";
import type { Columns } from "./sampling/plan.js";
import { columnOf, filler, pass } from "./sampling/samples.js";
import { isLeaf } from "./sampling/steps/mixture.js";
import { keyIn } from "./sampling/streams.js";
import { rankOf } from "@ogive/core-ranking";
import { checkNumbers, tallyOf } from "./summary/tally.js";

export interface Share {
  /** A source, a sample set, a correlated group, or a mixture, which stands for its choice of a part. */
  source: Value;
  /** Its part of the uncertainty. The shares have a sum of 1. */
  share: number;
}

/** The samples are cut to fit this many steps in all, and this many stored values. */
const [BUDGET, MEMORY] = [5e8, 2 ** 22];

/** The steps for the samples among which results are ranked. */
const RANKING_BUDGET = 5e7;

/** What drawing a source again and scoring the result is charged, in steps. */
const STEPS_PER_SCORE = 1200;
const [FEWEST, MOST] = [128, 16_384];

/** A correlated quantity takes only its shape from its marginal, whose sources are no inputs of it. */
function partsOf(node: Value): readonly Value[] {
  if (node.kind === "correlated") return node.args.slice(0, 1);
  return isLeaf(node) ? [] : node.args;
}

function isInput(node: Value): boolean {
  if (node.kind === "truncate" || node.kind === "score") return false;
  return node.kind === "samples" || "id" in node;
}

/** For each node, those that use it. */
function usersIn(nodes: Value[]): Map<Value, Value[]> {
  const users = new Map(nodes.map((node): [Value, Value[]] => [node, []]));
  for (const node of nodes) for (const part of partsOf(node)) users.get(part)?.push(node);
  return users;
}

/** How many samples are affordable, when each source takes a pass over the steps that it reaches. */
function affordableCount(nodes: Value[], sources: Value[], users: Map<Value, Value[]>): number {
  const reach = new Map<Value, number>();
  for (const node of nodes.toReversed()) {
    const paths = (users.get(node) ?? []).reduce((sum, user) => sum + (reach.get(user) ?? 0), 0);
    reach.set(node, Math.min(paths + partsOf(node).length + 1, nodes.length));
  }
  const steps = sources.reduce((sum, source) => sum + (reach.get(source) ?? 0), nodes.length);
  if (steps * FEWEST > BUDGET) {
    throw new RangeError(
      `sensitivity is limited to ${Math.floor(BUDGET / FEWEST)} sources times steps, and this model has ${sources.length} times ${Math.ceil(steps / sources.length)}`,
    );
  }
  return Math.min(BUDGET / (steps + STEPS_PER_SCORE * sources.length), MEMORY / nodes.length, MOST);
}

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
  // Rounding would give ranks to the samples of a certain value.
  if (formOf(lift(value)).stdev === 0) return [];
  const { root, originalOf } = balanced(lift(value));
  const nodes = walk([root], partsOf);
  const users = usersIn(nodes);
  const sources = nodes.filter(isInput);
  const count = Math.max(
    Math.floor(Math.min(samples, affordableCount(nodes, sources, users))),
    FEWEST,
  );
  const streams = jointStreams(seed, [root]);
  const stored = nodes.filter((node) => node === root || node.kind !== "constant");
  const columns = new Map(stored.map((node) => [node, new Float64Array(count)]));
  pass(
    [...columns].map(([node, column]) => filler(node, column)),
    streams,
    count,
  );
  const results = columns.get(root) as Float64Array;
  const tally = tallyOf(results);
  checkNumbers(tally);
  if (tally.squares === 0) return [];
  // Ranks among few samples move in jumps, which would inflate the small shares.
  const ranked = Math.floor(Math.min(RANKING_BUDGET / nodes.length, MOST));
  const score = scorer(ranked > count ? columnOf(root, streams, 0, ranked) : results);
  const scores = results.map(score);

  const rng = generator({ seed, stream: Number.MAX_SAFE_INTEGER });
  const resampled = (set: Float64Array): Float64Array =>
    results.map(() => set[Math.floor(rng.uniform() * set.length)]);

  /** The results with one source drawn again. Only the steps that it reaches are computed. */
  function redrawn(source: Value): Float64Array {
    const reached = new Set([source]);
    for (const node of reached) for (const user of users.get(node) ?? []) reached.add(user);
    const set = source.kind === "samples" ? resampled(source.samples) : undefined;
    const known: Columns = {
      get: (node) => (node === source ? set : reached.has(node) ? undefined : columns.get(node)),
    };
    const isRedrawn = (node: Value): boolean =>
      (node.kind === "score" ? node.args[0] : node) === source;
    return columnOf(root, (node) => keyIn(streams(node), Number(isRedrawn(node))), 0, count, known);
  }

  const effects = sources.map((source) => {
    const again = redrawn(source);
    let sum = 0;
    for (let i = 0; i < count; i++)
      if (again[i] !== results[i]) sum += (score(again[i]) - scores[i]) ** 2;
    return sum;
  });
  const total = effects.reduce((sum, effect) => sum + effect, 0);
  return sources
    .map((source, i) => ({ source: originalOf(source), share: effects[i] / total }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}
