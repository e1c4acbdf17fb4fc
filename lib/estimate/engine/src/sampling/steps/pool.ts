// A pool is a fixed set of samples that stands for a distribution with no formula.
import { countFor, holdsSamples } from "../../graph/sets.js";
import type { Value } from "../../graph/value.js";
import { BLOCK } from "../kernel/layout.js";
import type { Streams } from "../streams.js";
import type { Sampler } from "./spares.js";

/** `wanted`, or as many samples as the values' sample sets have. */
export const poolSize = (values: readonly Value[], wanted: number): number =>
  values.some(holdsSamples) ? countFor(values, 1) : wanted;

export function firstSamples(
  values: readonly Value[],
  sample: Sampler,
  length: number,
): Float64Array[] {
  const columns = values.map(() => new Float64Array(length));
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    sample({ start, count, round: 0 }).forEach((block, i) =>
      columns[i].set(block.subarray(0, count), start),
    );
  }
  return columns;
}

const pools = new WeakMap<Streams, WeakMap<Value, Float64Array>>();

/** A node's pool, which is made once for all the plans of a run. */
export function poolOf(node: Value, streams: Streams, make: () => Float64Array): Float64Array {
  const known = pools.get(streams) ?? new WeakMap<Value, Float64Array>();
  pools.set(streams, known);
  const pool = known.get(node) ?? make();
  known.set(node, pool);
  return pool;
}
