// Sample sets from lists, and lists from sample sets.
import type { Value as Node, ValueOf } from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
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

export function noteListed({ context, node }: Dist): void {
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

/** A function may take this many times its usual work on draws from the tails. */
const MAX_TAIL_WORK = 8;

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
  let workEach: number | undefined;
  // A second call is for the tails, where a function such as a loop over a count may take far longer.
  function compute(columns: Float64Array[]): Float64Array {
    const [{ length }, { spent }] = [columns[0], context.budget];
    if (workEach !== undefined)
      return context.trial(MAX_TAIL_WORK * (1 + workEach) * length, () => f(columns));
    const samples = f(columns);
    workEach = (context.budget.spent - spent) / length;
    return samples;
  }
  return setOf(context, context.estimator.map(nodes, compute));
}
