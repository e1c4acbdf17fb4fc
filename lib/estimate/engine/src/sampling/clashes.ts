// Each model numbers its sources from 0, so sources from two models may have one id.
import type { Value } from "../graph/value.js";
import { bottomUp, walk } from "../graph/walk.js";
import { inputsOf } from "./plan.js";
import { isLeaf } from "./steps/mixture.js";
import { type Streams, streamsOf } from "./streams.js";

/** The sources whose id an earlier one has, each with a stream of its own. Saved draws rest on this order. */
function renumbered(values: readonly Value[]): Map<Value, number> {
  const under = (node: Value): readonly Value[] =>
    node.kind === "correlated" ? node.args : inputsOf(node);
  const drawn = walk(values, under).flatMap((node): Value[] =>
    node.kind === "mixture" ? [node, ...node.args.filter(isLeaf)] : [node],
  );
  const uses = new Map<number, number>();
  const streams = new Map<Value, number>();
  for (const node of new Set(drawn)) {
    if (!("id" in node)) continue;
    const earlier = uses.get(node.id) ?? 0;
    uses.set(node.id, earlier + 1);
    if (earlier > 0) streams.set(node, node.id + earlier * 2 ** 32);
  }
  return streams;
}

/** Streams under which all the sources of these values are independent. */
export function jointStreams(seed: number, values: readonly Value[]): Streams {
  const streams = renumbered(values);
  return streamsOf(seed, (node) => streams.get(node) ?? node.id);
}

/** Makes a test of whether a value has two sources with one id. For one model it visits each node once. */
export function clashFinder(): (value: Value) => boolean {
  const seen = new Set<number>();
  const mayClash = bottomUp((node: Value, args: boolean[]): boolean => {
    const isTaken = "id" in node && seen.size === seen.add(node.id).size;
    return isTaken || args.includes(true);
  });
  return (value) => mayClash(value) && renumbered([value]).size > 0;
}
