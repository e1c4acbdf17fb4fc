import { Dist } from "../distributions/dist.js";
import { LIMITS, pastLimit } from "../limits.js";
import { Dict, Display, dictOf, isList, untagged, type Value } from "./value.js";

/** What a list, a dict or a display holds. */
export function contentsOf(tagged: Value): Iterable<Value> {
  const value = untagged(tagged);
  if (isList(value)) return value;
  if (value instanceof Dict) return value.values();
  return value instanceof Display ? value.fields.values() : [];
}

/** How many characters of a string count as one more item. */
const CHARACTERS = 32;

/**
 * Makes sure that a value can be written out, which sharing can make far larger than it is in memory.
 * Gives the distributions in it.
 */
export function prepareToPrint(root: Value): Dist[] {
  const dists = new Set<Dist>();
  let items = 0;
  function visit(tagged: Value, depth: number): void {
    const value = untagged(tagged);
    items += typeof value === "string" ? 1 + value.length / CHARACTERS : 1;
    if (items > LIMITS.printed) throw pastLimit(LIMITS.printed, "items in a value to write out");
    if (depth > LIMITS.printedDepth) {
      throw pastLimit(LIMITS.printedDepth, "levels in a value to write out");
    }
    if (value instanceof Dist) dists.add(value);
    if (value instanceof Dict) for (const key of value.keys()) items += key.length / CHARACTERS;
    for (const part of contentsOf(value)) visit(part, depth + 1);
  }
  visit(root, 0);
  return [...dists];
}

/** Finds the summaries of all the distributions in a value, computing what they share once. */
export function summarize(value: Value): void {
  const dists = prepareToPrint(value);
  Dist.estimateTogether(dists);
  for (const dist of dists) dist.toJSON();
}

function plain(tagged: Value): Value {
  const value = untagged(tagged);
  if (typeof value !== "object") return value;
  if (isList(value)) return value.map(plain);
  const fields = value instanceof Dict ? value : dictOf(value.toJSON());
  return new Dict([...fields].map(([key, part]) => [key, plain(part)]));
}

/** A view of any value that has only numbers, strings, booleans, lists and dicts. */
export function plainView(value: Value): Value {
  summarize(value);
  return plain(value);
}
