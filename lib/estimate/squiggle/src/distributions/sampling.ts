// Sample sets from lists, and draws that become plain numbers.
import {
  drawOnce,
  FEWEST_PAIRED,
  holdsSamples,
  MAX_STORED,
  samples,
  type Value as Node,
  type ValueOf,
} from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
import { checkLength } from "../limits.js";
import { Dist } from "./dist.js";

/**
 * The distribution of these samples. A list as long as the run, or as 0.10's usual run, stays in line
 * with what it was computed from. A shorter one is data, which is used in a random order of its own,
 * and so independent of all else.
 *
 * @param list - which is kept, not copied
 */
export function sampleSet(context: Context, list: Float64Array): Dist {
  return setOf(context, context.estimator.adopt(list, []));
}

/** For each run, the last few values whose samples became lists. */
const listed = new WeakMap<Context, Node[]>();
const MAX_LISTED = 4;

function noteListed({ context, node }: Dist): void {
  const isData = node.kind === "samples" && !node.means;
  const others = (listed.get(context) ?? []).filter((each) => each !== node);
  if (!isData) listed.set(context, [...others, node].slice(-MAX_LISTED));
}

/** The samples, for a list of the model's. */
export function toList(dist: Dist): number[] {
  noteListed(dist);
  return Array.from(dist.samples());
}

/** A list of the model's as a sample set. If it comes from other lists of samples, its answers agree with theirs. */
export function listedSet(context: Context, list: Float64Array): Dist {
  return setOf(context, context.estimator.adopt(list, listed.get(context) ?? []));
}

function setOf(context: Context, node: ValueOf<"samples">, order?: number): Dist {
  context.budget.allocate(node.samples.length);
  const isData = node.samples.length < context.samples && !node.paired;
  const key = order ?? (isData ? context.pick(2 ** 32) : undefined);
  return new Dist(context, "sampleSet", node, undefined, key);
}

/** One use of a distribution, as one quantity. */
export function fixed(dist: Dist, context: Context): Dist {
  return dist.form === "sampleSet" ? dist : new Dist(context, "sampleSet", dist.use());
}

/** The set that `f` computes from the samples of each, lined up. Lists of one length are paired as they stand. */
export function mapSamples(
  dists: Dist[],
  f: (columns: Float64Array[]) => Float64Array,
  context: Context,
): Dist {
  const sets = dists.map((dist) => fixed(dist, context));
  const [first] = sets;
  const lengthOf = ({ node }: Dist): number =>
    node.kind === "samples" ? node.samples.length : NaN;
  if (first.order !== undefined && sets.every((set) => lengthOf(set) === lengthOf(first))) {
    const samples = f(sets.map((set) => set.samples()));
    return setOf(context, { kind: "samples", samples, args: [] }, first.order);
  }
  const nodes = sets.map((set) => set.use());
  return setOf(context, context.estimator.map(nodes, f));
}

/** A single draw costs about as much as this many in a block. */
const SINGLE_COST = 20;
const pools = new WeakMap<Dist, Float64Array>();

/** A new draw at each call. Where that is slow, or asked for often, it is one of the samples. */
export function sample(dist: Dist, context: Context): number {
  const isRare = dist.draws++ * SINGLE_COST < context.samples;
  const drawn =
    (isRare ? drawOnce(dist.node, context.rng) : undefined) ??
    dist.law?.draw(context.rng.uniform() || Number.MIN_VALUE);
  if (drawn !== undefined) return drawn;
  let pool = pools.get(dist);
  if (!pool) {
    pools.set(dist, (pool = dist.samples()));
    context.budget.allocate(pool.length);
  }
  return pool[context.pick(pool.length)];
}

/** The first samples of one use, so that those of two sample sets line up. */
export function sampleN(dist: Dist, count: number, context: Context): Float64Array {
  checkLength(count);
  const set = fixed(dist, context);
  if (count >= Math.min(FEWEST_PAIRED, context.samples)) noteListed(set);
  if (!holdsSamples(set.node)) {
    const { estimator, seed } = set.context;
    // The estimator builds on what it has kept, as at each step of a random walk.
    const isKept = count > 0 && count <= MAX_STORED;
    return set.ask(() =>
      isKept ? estimator.samples(set.node, count) : samples(set.node, count, { seed }),
    );
  }
  const own = set.samples();
  if (count <= own.length) return own.slice(0, count);
  return new Float64Array(count).map(() => own[context.pick(own.length)]);
}
