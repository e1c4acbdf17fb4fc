import { shortened } from "@ogive/estimate-text";
import { type Drafts, draftsOf } from "../drafts/drafts.js";
import { concat, type Sequence, slice } from "../drafts/list.js";
import type { Budget } from "../evaluation/budget.js";
import type { Context } from "../evaluation/context.js";
import { wordsOf } from "../evaluation/memory.js";
import { checkLength, checkMemory } from "../limits.js";
import { areEqual } from "../values/equal.js";
import { contentsOf } from "../values/plain.js";
import { type List, untagged, type Value } from "../values/value.js";
import { type Declaration, declare, on } from "./builtin.js";
import { any, integer, list, listOf, number, optional, pair, sequence, string } from "./types.js";

/** A value with more parts than this is told from others only by comparing them. */
const FINGERPRINTED = 100;

export function nonEmpty<Items extends Sequence>(items: Items): Items {
  if (items.length === 0) throw new RangeError("the list is empty");
  return items;
}

const itemAt = (items: Sequence, index: number): Value => items.at(index) as Value;

/** A list of what `make` gives for each index. Its length is checked before anything is made. */
export function tabulate<T>(length: number, make: (index: number) => T): T[] {
  checkLength(length);
  checkMemory(length);
  const items: T[] = [];
  for (let i = 0; i < length; i++) items.push(make(i));
  return items;
}

/** Something that is the same for equal values, and differs for most others. */
function fingerprint(value: Value): Value {
  if (typeof value !== "object") return value;
  const parts = [...contentsOf(value)];
  if (parts.length > FINGERPRINTED) return parts.length;
  const texts = parts
    .map(untagged)
    .map((part) => (typeof part === "object" ? "" : shortened(String(part))));
  // Two dicts are equal in any order.
  return texts.toSorted().join();
}

/** The first item with each key. */
export function distinct(items: List, keys: List, budget: Budget): Value[] {
  const seen = new Map<Value, Value[]>();
  return items.filter((_, i) => {
    const key = untagged(keys[i]);
    const print = fingerprint(key);
    const alike = seen.get(print) ?? [];
    budget.work(wordsOf(key) + alike.length + 1);
    if (alike.some((other) => areEqual(other, key, budget))) return false;
    alike.push(key);
    budget.allocate(wordsOf([key]) + wordsOf(print));
    seen.set(print, alike);
    return true;
  });
}

function flatten(items: List, drafts: Drafts): Sequence {
  if (items.length === 2) {
    const [first, second] = items.map((item) => sequence.read(item) ?? [item]);
    return concat(first, second, drafts);
  }
  const parts = items.map((item) => list.read(item) ?? [item]);
  checkLength(parts.reduce((total, part) => total + part.length, 0));
  return parts.flat();
}

function join(parts: string[], separator: string): string {
  checkLength(
    parts.reduce((total, part) => total + part.length + separator.length, -separator.length),
  );
  return parts.join(separator);
}

function zip(first: List, second: List, budget: Budget): Value[] {
  if (first.length !== second.length) {
    throw new RangeError(
      `the lists must have one length, not ${first.length} and ${second.length}`,
    );
  }
  budget.allocate(first.length * wordsOf([0, 0]));
  return first.map((item, i) => [item, second[i]]);
}

/** A shuffle that stops after n places, and records only what it has moved. */
function draw(items: List, n: number, context: Context): Value[] {
  const moved = new Map<number, Value>();
  return tabulate(Math.min(Math.floor(n), items.length), (i) => {
    context.budget.work(1);
    const chosen = i + context.pick(items.length - i);
    const item = moved.get(chosen) ?? items[chosen];
    moved.set(chosen, moved.get(i) ?? items[i]);
    return item;
  });
}

export const lists: Declaration[] = [
  declare(
    "[List.]upTo",
    "The integers from low to high, with both. It is empty if high is the lower.",
    "List.upTo(2, 5) // [2, 3, 4, 5]",
    on("low, high => List(Number)", [integer, integer], ([low, high]) =>
      tabulate(high - low + 1, (i) => low + i),
    ),
  ),
  declare(
    "List.length",
    "How many items there are.",
    "List.length([7, 8, 9]) // 3",
    on("list => Number", [sequence], ([items]) => items.length),
  ),
  declare(
    "List.first",
    "The first item.",
    "List.first([7, 8, 9]) // 7",
    on("list => Any", [sequence], ([items]) => itemAt(nonEmpty(items), 0)),
  ),
  declare(
    "List.last",
    "The last item.",
    "List.last([7, 8, 9]) // 9",
    on("list => Any", [sequence], ([items]) => itemAt(nonEmpty(items), items.length - 1)),
  ),
  declare(
    "[List.]reverse",
    "The items from last to first.",
    "reverse([7, 8, 9]) // [9, 8, 7]",
    on("list => List", [list], ([items]) => items.toReversed()),
  ),
  declare(
    "[List.]concat",
    "One list and then another.",
    "concat([7], [8, 9]) // [7, 8, 9]",
    on("first, second => List", [sequence, sequence], ([first, second], context) =>
      concat(first, second, draftsOf(context)),
    ),
  ),
  declare(
    "List.append",
    "The list with one more item at its end.",
    "List.append([7, 8], 9) // [7, 8, 9]",
    on("list, item => List", [sequence, any], ([items, item], context) =>
      concat(items, [item], draftsOf(context)),
    ),
  ),
  declare(
    "List.slice",
    "The items from the index start to just before end. A negative index counts from the end.",
    "List.slice([6, 7, 8, 9], 1, -1) // [7, 8]",
    on(
      "list, start, end => List",
      [sequence, integer, optional(integer)],
      ([items, start, end = Infinity], context) => slice(items, start, end, draftsOf(context)),
    ),
  ),
  declare(
    "List.uniq",
    "The list without its repeats.",
    "List.uniq([7, 8, 7, [9], [9]]) // [7, 8, [9]]",
    on("list => List", [list], ([items], { budget }) => distinct(items, items, budget)),
  ),
  declare(
    "List.join",
    "The strings as one, with a separator between them: a comma by default.",
    'List.join(["low", "high"], " to ") // "low to high"',
    on(
      "list, separator => String",
      [listOf(string), optional(string)],
      ([parts, separator = ","]) => join(parts, separator),
    ),
  ),
  declare(
    "List.flatten",
    "The list with each inner list replaced by its items, one level deep.",
    "List.flatten([[6, 7], 8, [[9]]]) // [6, 7, 8, [9]]",
    on("list => List", [list], ([items], context) => flatten(items, draftsOf(context))),
  ),
  declare(
    "List.zip",
    "Pairs of the items at each index of two lists.",
    'List.zip([1, 2], ["a", "b"]) // [[1, "a"], [2, "b"]]',
    on("first, second => List([Any, Any])", [list, list], ([first, second], { budget }) =>
      zip(first, second, budget),
    ),
  ),
  declare(
    "List.unzip",
    "The first items of some pairs, and their second items.",
    'List.unzip([[1, "a"], [2, "b"]]) // [[1, 2], ["a", "b"]]',
    on("pairs => [List, List]", [listOf(pair(any, any))], ([pairs], { budget }) => {
      budget.allocate(2 * pairs.length);
      return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
    }),
  ),
  declare(
    "List.shuffle",
    "The items in a random order.",
    "List.shuffle([9, 7, 8]) -> sort // [7, 8, 9]",
    on("list => List", [list], ([items], context) => context.shuffle([...items])),
  ),
  declare(
    "List.sample",
    "One item, chosen at random.",
    "List.sample([7, 8, 9]) >= 7 // true",
    on("list => Any", [sequence], ([items], context) =>
      itemAt(nonEmpty(items), context.pick(items.length)),
    ),
  ),
  declare(
    "List.sampleN",
    "At most n items, chosen at random without replacement.",
    "List.sampleN([7, 8, 9], 2) -> List.uniq -> List.length // 2",
    on("list, n => List", [list, number], ([items, n], context) => draw(items, n, context)),
  ),
];
