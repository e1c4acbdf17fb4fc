import { generator } from "@ogive/random-generator";
import type { Value } from "../graph/value.js";

/** Gives the key of a source's stream. */
export type Streams = (node: Value & { id: number }) => Int32Array;

/** @param streamOf - the number of a source's stream */
export function streamsOf(
  seed: number,
  streamOf = (node: Value & { id: number }): number => node.id,
): Streams {
  const keys = new WeakMap<Value, Int32Array>();
  return (node) => {
    if (!keys.has(node)) keys.set(node, generator({ seed, stream: streamOf(node) }).words);
    return keys.get(node) as Int32Array;
  };
}

/**
 * Which samples to compute: `count` of them from the index `start`. Each `round` after 0 is a
 * whole new set of draws, independent of the others.
 */
export interface Span {
  start: number;
  count: number;
  round: number;
}

/** Computes one node for a span of at most a block, from its arguments' samples. */
export type Step = (span: Span, out: Float64Array, args: Float64Array[]) => void;

/** The key of a stream in one round. */
export function keyIn(key: Int32Array, round: number): Int32Array {
  if (round === 0) return key;
  return generator({ seed: round, stream: (key[0] >>> 0) * 2 ** 21 + (key[1] >>> 11) }).words;
}
