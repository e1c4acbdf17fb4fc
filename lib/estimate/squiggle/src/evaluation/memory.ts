// The host does not say what it has freed. But values never change, so when a call or a loop's step
// ends, all that it allocated is garbage unless its result holds it.
import type { Value as Node } from "@ogive/estimate-engine";
import { NODE_WORDS } from "../distributions/dist.js";
import { Draft } from "../drafts/draft.js";
import { contentsOf } from "../values/plain.js";
import { Dict, isList, sizeOf, Tagged, type Value } from "../values/value.js";
import type { Budget } from "./budget.js";

/** A draft with its list of pieces, and its newest piece. */
const DRAFT_WORDS = 48;

/** Any other object, such as a function or a date. */
export const OBJECT_WORDS: number = 16;

export const wordsOfDict = (size: number): number => 24 + 6 * size;

/** About how many 8-byte words a value takes, without its parts. */
export function wordsOf(value: Value): number {
  if (typeof value === "string") return 2 + value.length / 4;
  if (typeof value !== "object") return 0;
  if (isList(value)) return 8 + value.length;
  if (value instanceof Dict) return wordsOfDict(value.size);
  return value instanceof Draft ? DRAFT_WORDS : OBJECT_WORDS;
}

/** Weighing stops after one part for this many words allocated, so that it costs little. */
const WORDS_PER_VISIT = 32;
/** A loop weighs seldom, and so can afford more. */
const WORDS_PER_VISIT_IN_LOOP = 4;
const WORTH_WEIGHING = 2 ** 14;

function partsOf(value: Value): Iterable<Value> {
  if (value instanceof Draft) return value.held;
  if (value instanceof Tagged) return [value.value, value.tags];
  return typeof value === "object" && "captured" in value
    ? (value.captured as Value[])
    : contentsOf(value);
}

/** The words that a value holds, or Infinity if it has more parts than `visits`. */
function weigh(root: Value, visits: number): number {
  if (wordsOf(root) > visits) return Infinity;
  const values = [root];
  const nodes = new Set<Node>();
  let [words, left] = [0, visits];
  for (const value of values) {
    if (typeof value === "object" && sizeOf(value) > left) return Infinity;
    words += wordsOf(value);
    if (typeof value === "object" && "form" in value) {
      words += value.shape?.size ?? 0;
      nodes.add(value.node);
    }
    for (const part of partsOf(value)) {
      if (--left < 0) return Infinity;
      if (typeof part !== "number") values.push(part);
    }
  }
  for (const node of nodes) {
    words += NODE_WORDS + (node.kind === "samples" ? node.samples.length : 0);
    for (const arg of node.args) nodes.add(arg);
    if (nodes.size > visits) return Infinity;
  }
  return words;
}

/** Gives back what was allocated since the budget held `mark` words, except what `kept` needs. */
export function release(
  budget: Budget,
  mark: number,
  kept: Value,
  wordsPerVisit: number = WORDS_PER_VISIT,
): void {
  const spent = budget.held - mark;
  if (typeof kept === "number" || typeof kept === "boolean") budget.held = mark;
  else if (spent > WORTH_WEIGHING) {
    budget.held = mark + Math.min(spent, weigh(kept, spent / wordsPerVisit));
  }
}

/** For a loop that keeps only its latest value. It weighs that each time its spending doubles. */
export function releaser(budget: Budget): (kept: Value) => Value {
  const mark = budget.held;
  let next = 0;
  return (kept) => {
    if (budget.held - mark > next) {
      release(budget, mark, kept, WORDS_PER_VISIT_IN_LOOP);
      next = 2 * (budget.held - mark);
    }
    return kept;
  };
}
