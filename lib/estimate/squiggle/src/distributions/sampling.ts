// Sample sets from lists, and draws that become plain numbers.
import { drawOnce, holdsSamples, samples } from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
import { checkLength } from "../limits.js";
import { Dist } from "./dist.js";

/**
 * The distribution of these samples. A run's worth stays in line with what it was computed from. A
 * shorter list is data, which is dealt out in an order of its own, and so independent of all else.
 *
 * @param list - which is kept, not copied
 */
export function sampleSet(context: Context, list: Float64Array, order?: number): Dist {
  context.budget.allocate(list.length);
  const key = list.length < context.samples ? (order ?? context.pick(2 ** 32)) : undefined;
  return new Dist(
    context,
    "sampleSet",
    { kind: "samples", samples: list, args: [] },
    undefined,
    key,
  );
}

/** One use of a distribution, as one quantity. */
export function fixed(dist: Dist, context: Context): Dist {
  return dist.form === "sampleSet" ? dist : new Dist(context, "sampleSet", dist.use());
}

function draw(dist: Dist, count: number, start: number): Float64Array {
  const { node, context } = dist;
  return dist.ask(() => samples(node, count, { seed: context.seed, start }));
}

/** The samples of each, lined up and of one length. Lists of one length are paired as they stand. */
export function columnsOf(dists: Dist[], context: Context): Float64Array[] {
  const sets = dists.map((dist) => fixed(dist, context));
  const own = sets.map((set) => set.samples());
  if (own.every(({ length }) => length === own[0].length)) return own;
  const count = own.reduce((most, { length }) => Math.max(most, length), context.samples);
  return sets.map((set) => draw(new Dist(context, "sampleSet", set.use()), count, 0));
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
  if (!holdsSamples(set.node)) return draw(set, count, 0);
  const own = set.samples();
  if (count <= own.length) return own.slice(0, count);
  return new Float64Array(count).map(() => own[context.pick(own.length)]);
}
