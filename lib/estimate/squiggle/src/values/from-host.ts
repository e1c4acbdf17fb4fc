// Values that a program hands to a model.
import { fromSamples, holdsSamples } from "@ogive/estimate-engine";
import { Dist } from "../distributions/dist.js";
import type { Context } from "../evaluation/context.js";
import { wordsOf } from "../evaluation/memory.js";
import { checkLength, LIMITS, pastLimit } from "../limits.js";
import {
  Dict,
  Display,
  Domain,
  Duration,
  Fn,
  Instant,
  sizeOf,
  Tagged,
  type Value,
} from "./value.js";

/** A value, or JavaScript's own form of one: any array for a list, and a Map or a plain object for a dict. */
export type HostValue =
  | Value
  | Date
  | ArrayLike<HostValue>
  | ReadonlyMap<string, HostValue>
  | { readonly [key: string]: HostValue };

function entriesOf(given: unknown): [unknown, unknown][] | undefined {
  if (given instanceof Map) return [...given];
  if (typeof given !== "object" || given === null) return undefined;
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(given) ?? given) === null;
  return isPlain ? Object.entries(given) : undefined;
}

/**
 * Distributions of other runs as this run's own: linked as they were, and independent of its sources.
 * Samples cannot be drawn again from new sources, so if one holds any, all are shuffled together instead.
 */
function adopted(dists: Dist[], context: Context): Dist[] {
  const nodes = context.model.copy(dists.map(({ node }) => node));
  const isSampled = dists.some(({ form, node }) => form === "sampleSet" && holdsSamples(node));
  const order = isSampled ? context.pick(2 ** 32) : undefined;
  return dists.map((dist, i) =>
    isSampled && dist.form === "sampleSet"
      ? new Dist(context, dist.form, fromSamples(dist.samples()), undefined, order)
      : new Dist(context, dist.form, nodes[i], dist.shape),
  );
}

/** @param replace - gives what stands for each distribution */
function convert(root: unknown, context: Context, replace: (dist: Dist) => Dist): Value {
  function made(given: unknown, depth: number): Value {
    if (typeof given === "number" || typeof given === "string" || typeof given === "boolean")
      return given;
    if (given instanceof Dist) return replace(given);
    if (given instanceof Date) return new Instant(given.getTime());
    if (given instanceof Tagged)
      return new Tagged(visit(given.value, depth) as Tagged["value"], given.tags);
    if ([Fn, Instant, Duration, Domain, Display].some((type) => given instanceof type))
      return given as Value;
    if (Array.isArray(given) || (ArrayBuffer.isView(given) && "length" in given))
      return Array.from(given as ArrayLike<unknown>, (item) => visit(item, depth));
    const entries = entriesOf(given);
    if (entries?.every(([key]) => typeof key === "string"))
      return new Dict(entries.map(([key, part]) => [key as string, visit(part, depth)]));
    const what = entries
      ? "a Map with keys that are not strings"
      : (given?.constructor?.name ?? given);
    throw new TypeError(`a model has no value for ${what}`);
  }
  function visit(given: unknown, depth: number): Value {
    if (depth > LIMITS.printedDepth)
      throw pastLimit(LIMITS.printedDepth, "levels in a given value");
    const value = made(given, depth + 1);
    checkLength(sizeOf(value));
    context.budget.allocate(wordsOf(value));
    return value;
  }
  return visit(root, 0);
}

/** A copy of the host's data, as a value of this run. */
export function fromHost(given: HostValue, context: Context): Value {
  const found = new Set<Dist>();
  const value = convert(given, context, (dist) => {
    if (dist.context !== context) found.add(dist);
    return dist;
  });
  if (found.size === 0) return value;
  const dists = [...found];
  const own = new Map(adopted(dists, context).map((copy, i) => [dists[i], copy]));
  return convert(value, context, (dist) => own.get(dist) ?? dist);
}
