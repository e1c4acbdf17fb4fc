import { type Mapping, withEntries, withoutKeys } from "../drafts/dict.js";
import { type Drafts, draftsOf } from "../drafts/drafts.js";
import type { Budget } from "../evaluation/budget.js";
import { wordsOf } from "../evaluation/memory.js";
import { checkLength } from "../limits.js";
import { Dict, untagged, type Value } from "../values/value.js";
import { type Declaration, declare, on, returned } from "./builtin.js";
import { any, dict, fn, listOf, mapping, pair, string } from "./types.js";

/** The dict of all these entries. Long keys that begin alike are slow to tell apart, so each is charged. */
function merge(parts: Iterable<[string, Value]>[], budget: Budget): Dict {
  const merged = new Dict();
  for (const part of parts) {
    checkLength(merged.size);
    for (const [key, value] of part) {
      budget.work(1 + key.length);
      merged.set(key, value);
    }
  }
  return merged;
}

function mergeMany([first = new Dict(), ...rest]: Mapping[], drafts: Drafts): Mapping {
  return withEntries(first, merge(rest.map(untagged) as Dict[], drafts.budget), drafts);
}

export function pick(from: Mapping, keys: readonly string[]): Dict {
  const picked = new Dict();
  for (const key of keys) {
    const value = from.get(key);
    if (value !== undefined) picked.set(key, value);
  }
  return picked;
}

export const dicts: Declaration[] = [
  declare(
    "Dict.set",
    "The dict with a key set to a value.",
    'Dict.set({low: 1}, "high", 9) // {low: 1, high: 9}',
    on("dict, key, value => Dict", [mapping, string, any], ([from, key, value], context) =>
      withEntries(from, new Dict().set(key, value), draftsOf(context)),
    ),
  ),
  declare(
    "Dict.has",
    "Whether the dict has a key.",
    'Dict.has({low: 1}, "high") // false',
    on("dict, key => Boolean", [mapping, string], ([from, key]) => from.has(key)),
  ),
  declare(
    "Dict.size",
    "How many keys there are.",
    "Dict.size({low: 1, high: 9}) // 2",
    on("dict => Number", [mapping], ([from]) => from.size),
  ),
  declare(
    "Dict.delete",
    "The dict without a key.",
    'Dict.delete({low: 1, high: 9}, "low") // {high: 9}',
    on("dict, key => Dict", [mapping, string], ([from, key], context) =>
      withoutKeys(from, [key], draftsOf(context)),
    ),
  ),
  declare(
    "Dict.merge",
    "The entries of two dicts. Where both have a key, the second wins.",
    "Dict.merge({low: 1, high: 9}, {low: 2}) // {low: 2, high: 9}",
    on("first, second => Dict", [mapping, dict], ([first, second], context) =>
      withEntries(first, second, draftsOf(context)),
    ),
  ),
  declare(
    "Dict.mergeMany",
    "The entries of many dicts. The last with a key wins.",
    "Dict.mergeMany([{low: 1}, {high: 9}, {low: 2}]) // {low: 2, high: 9}",
    on("dicts => Dict", [listOf(mapping)], ([parts], context) =>
      mergeMany(parts, draftsOf(context)),
    ),
  ),
  declare(
    "Dict.keys",
    "The keys, in order.",
    'Dict.keys({low: 1, high: 9}) // ["low", "high"]',
    on("dict => List(String)", [dict], ([from]) => [...from.keys()]),
  ),
  declare(
    "Dict.values",
    "The values, in order.",
    "Dict.values({low: 1, high: 9}) // [1, 9]",
    on("dict => List", [dict], ([from]) => [...from.values()]),
  ),
  declare(
    "Dict.toList",
    "The pairs of a key and its value.",
    'Dict.toList({low: 1, high: 9}) // [["low", 1], ["high", 9]]',
    on("dict => List([String, Any])", [dict], ([from], { budget }) => {
      budget.allocate(from.size * wordsOf([0, 0]));
      return [...from];
    }),
  ),
  declare(
    "Dict.fromList",
    "A dict from pairs of a key and its value.",
    'Dict.fromList([["low", 1], ["high", 9]]) // {low: 1, high: 9}',
    on("pairs => Dict", [listOf(pair(string, any))], ([pairs], { budget }) =>
      merge([pairs], budget),
    ),
  ),
  declare(
    "Dict.map",
    "The dict with a function applied to each value.",
    "Dict.map({low: 1, high: 9}, {|x| 2 * x}) // {low: 2, high: 18}",
    on(
      "dict, fn => Dict",
      [dict, fn("value")],
      ([from, f], context) =>
        new Dict([...from].map(([key, value]) => [key, f.call([value], context)])),
    ),
  ),
  declare(
    "Dict.mapKeys",
    "The dict with a function applied to each key.",
    'Dict.mapKeys({low: 1}, {|key| key + "est"}) // {lowest: 1}',
    on("dict, fn => Dict", [dict, fn("key")], ([from, f], context) =>
      merge(
        [[...from].map(([key, value]) => [returned(string, f.call([key], context)), value])],
        context.budget,
      ),
    ),
  ),
  declare(
    "Dict.pick",
    "The entries with these keys, in the keys' order. A missing key is ignored.",
    'Dict.pick({low: 1, high: 9}, ["high", "mode"]) // {high: 9}',
    on("dict, keys => Dict", [mapping, listOf(string)], ([from, keys]) => pick(from, keys)),
  ),
  declare(
    "Dict.omit",
    "The dict without these keys.",
    'Dict.omit({low: 1, high: 9}, ["high", "mode"]) // {low: 1}',
    on("dict, keys => Dict", [mapping, listOf(string)], ([from, keys], context) =>
      withoutKeys(from, keys, draftsOf(context)),
    ),
  ),
];
