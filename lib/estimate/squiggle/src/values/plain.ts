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
 * Its distributions are set to be sampled in one pass.
 */
export function prepareToPrint(root: Value): void {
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
  Dist.estimateTogether([...dists]);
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
  prepareToPrint(value);
  return plain(value);
}
