// Draws that become plain numbers.
import {
  drawOnce,
  FEWEST_PAIRED,
  holdsSamples,
  MAX_STORED,
  type Value as Node,
  samples,
} from "@ogive/estimate-engine";
import { bottomUp } from "@ogive/estimate-engine/graph/walk";
import type { Context } from "../evaluation/context.js";
import { checkLength } from "../limits.js";
import type { Dist } from "./dist.js";
import { fixed, noteListed } from "./sampling.js";

/** A single draw costs about as much as this many in a block. */
const SINGLE_COST = 20;
const pools = new WeakMap<Dist, Float64Array>();

/** One of the samples, at random. */
function resample(dist: Dist, context: Context): number {
  let pool = pools.get(dist);
  if (!pool) {
    pools.set(dist, (pool = dist.samples()));
    context.budget.allocate(pool.length);
  }
  return pool[context.pick(pool.length)];
}

/** A new draw at each call. Where that is slow, or asked for often, it is one of the samples. */
export function sample(dist: Dist, context: Context): number {
  const isRare = dist.draws++ * SINGLE_COST < context.samples;
  return (
    (isRare ? drawOnce(dist.node, context.rng) : undefined) ??
    dist.law?.draw(context.rng.uniform() || Number.MIN_VALUE) ??
    resample(dist, context)
  );
}

/** The first samples of one use, so that those of two sample sets line up. */
export function firstSamples(dist: Dist, count: number, context: Context): Float64Array {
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

/** Planning a block costs about as much as this many single draws. */
const PLAN_COST = 100;
const MAX_SPARE = 8192;

/** What is left of each distribution's last block of new draws. */
const spares = new WeakMap<Dist, Float64Array>();

/** New draws at each call, independent of every other. */
function newDraws(dist: Dist, count: number, context: Context): number[] {
  checkLength(count);
  if (holdsSamples(dist.node)) return Array.from({ length: count }, () => resample(dist, context));
  const draws: number[] = [];
  dist.draws += count;
  for (let i = 0; i < count && dist.draws <= PLAN_COST; i++) {
    const drawn = drawOnce(dist.node, context.rng);
    if (drawn === undefined) break;
    draws.push(drawn);
  }
  if (draws.length === count) return draws;
  let block = spares.get(dist);
  if (!block || block.length < count) {
    // Blocks grow with use, since a distribution that is made inside the function is used once.
    const size = Math.max(count, Math.min(dist.draws, MAX_SPARE));
    block = dist.ask(() => samples(dist.node, size, { seed: context.pick(2 ** 53) }));
    context.budget.allocate(size);
  }
  for (let i = 0; i < count; i++) draws.push(block[i]);
  spares.set(dist, block.subarray(count));
  return draws;
}

/** Sources are numbered as they are made. Sample sets are not, and come before them. */
const orderOf = (node: Node): number =>
  "id" in node ? node.id : node.kind === "samples" ? -1 : -2;

const newestSourceOf = bottomUp(
  (node: Node, args: Node[]): Node =>
    args.reduce((newest, arg) => (orderOf(arg) >= orderOf(newest) ? arg : newest), node),
);

/** By a value's newest source, each call that has asked for its samples, with where it was made. */
const asked = new WeakMap<Node, Set<string>>();

const SAME_DRAWS =
  "sampleN gives the same draws each time that this runs; for new ones, use List.make(n, {|| sample(x)})";

/** A formula that is evaluated again has the same draws, unless it has gained a source. */
function warnOfRepeat(dist: Dist, context: Context): void {
  const source = newestSourceOf(dist.node);
  if (dist.form !== "sampleSet" || source.kind === "constant") return;
  const key = [context.site, dist.site].map((site) => `${site?.start} ${site?.source.name}`).join();
  const calls = asked.get(source) ?? new Set();
  if (calls.has(key)) context.warn("same-draws", SAME_DRAWS);
  asked.set(source, calls.add(key));
}

/** The first samples, but new draws in a function that is called for each sample of a set. */
export function sampleN(dist: Dist, count: number, context: Context): number[] {
  if (context.isPerSample) return newDraws(dist, count, context);
  if (count > 0) warnOfRepeat(dist, context);
  return Array.from(firstSamples(dist, count, context));
}
