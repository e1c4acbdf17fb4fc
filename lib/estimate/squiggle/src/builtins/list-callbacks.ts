// The functions of lists that call a function of the model's.
import { toList } from "../distributions/sampling.js";
import { draftsOf } from "../drafts/drafts.js";
import type { Budget } from "../evaluation/budget.js";
import type { Context } from "../evaluation/context.js";
import { releaser } from "../evaluation/memory.js";
import type { Fn, List, Value } from "../values/value.js";
import { type Declaration, declare, on, returned, type Signature } from "./builtin.js";
import { distinct, nonEmpty, tabulate } from "./list.js";
import { any, boolean, count, dist, fn, list, number } from "./types.js";

type Test = (item: Value) => boolean;

function testOf(f: Fn, context: Context): Test {
  return (item) => returned(boolean, f.call([item], context));
}

/** A signature that takes a list and a test of its items. */
function tested(returns: string, apply: (items: List, test: Test) => Value): Signature {
  return on(`list, test => ${returns}`, [list, fn("item")], ([items, f], context) =>
    apply(items, testOf(f, context)),
  );
}

/** A signature that takes a list and a function that gives each item a number. */
function keyed(
  returns: string,
  apply: (items: List, keys: number[], budget: Budget) => Value,
): Signature {
  return on(`list, key => ${returns}`, [list, fn("item")], ([items, f], context) =>
    apply(
      items,
      items.map((item) => returned(number, f.call([item], context))),
      context.budget,
    ),
  );
}

/** The first item whose key no other key beats. */
function best(beats: (a: number, b: number) => boolean): Signature {
  return keyed(
    "Any",
    (items, keys) =>
      nonEmpty(items)[keys.reduce((top, key, i) => (beats(key, keys[top]) ? i : top), 0)],
  );
}

function sortedBy(items: List, keys: number[], budget: Budget): Value[] {
  const order = [...keys.keys()].toSorted((i, j) => {
    budget.work(1);
    return keys[i] - keys[j];
  });
  return order.map((i) => items[i]);
}

function map(items: List, f: Fn, context: Context): Value[] {
  const isPlain = f.accepts(1);
  return items.map((item, i) => f.call(isPlain ? [item] : [item, i], context));
}

/** Folds the items into a value, and stops before the first value that fails `test`. */
function fold(items: List, initial: Value, f: Fn, context: Context, test?: Test): Value {
  const apply = f.repeated(f.accepts(2) ? 2 : 3, context);
  const keep = releaser(context.budget);
  return draftsOf(context).loop(() => {
    let value = initial;
    const args: Value[] = [value, 0, 0];
    for (let i = 0; i < items.length; i++) {
      args[0] = value;
      args[1] = items[i];
      args[2] = i;
      const next = apply(args);
      if (test && !test(next)) break;
      value = keep(next);
    }
    return value;
  });
}

const step = fn("value", "item", "index?");

export const listCallbacks: Declaration[] = [
  declare(
    "List.make",
    "A list of a function's results, of one value repeated, or of a distribution's samples.",
    "List.make(3, {|i| 10 * i}) // [0, 10, 20]",
    on("length, fn => List", [count, fn("index?")], ([length, f], context) => {
      const isPlain = f.accepts(0);
      return tabulate(length, (i) => f.call(isPlain ? [] : [i], context));
    }),
    on("length, value => List", [count, any], ([length, value]) => tabulate(length, () => value)),
    on("dist => List(Number)", [dist], ([x]) => toList(x)),
  ),
  declare(
    "[List.]map",
    "A function's result for each item.",
    "map([5, 6], {|x, i| x * i}) // [0, 6]",
    on("list, fn => List", [list, fn("item", "index?")], ([items, f], context) =>
      map(items, f, context),
    ),
  ),
  declare(
    "[List.]reduce",
    "Carries a value through the items, from first to last.",
    "reduce([1, 2, 3], 0, {|value, digit| 10 * value + digit}) // 123",
    on("list, initial, fn => Any", [list, any, step], ([items, initial, f], context) =>
      fold(items, initial, f, context),
    ),
  ),
  declare(
    "[List.]reduceReverse",
    "Carries a value through the items, from last to first.",
    "reduceReverse([1, 2, 3], 0, {|value, digit| 10 * value + digit}) // 321",
    on(
      "list, initial, fn => Any",
      [list, any, fn("value", "item")],
      ([items, initial, f], context) => fold(items.toReversed(), initial, f, context),
    ),
  ),
  declare(
    "List.reduceWhile",
    "Like `reduce`, but it stops before the first value that fails the test.",
    "List.reduceWhile([4, 5, 6], 0, {|total, x| total + x}, {|total| total < 10}) // 9",
    on(
      "list, initial, fn, test => Any",
      [list, any, fn("value", "item"), fn("value")],
      ([items, initial, f, test], context) =>
        fold(items, initial, f, context, testOf(test, context)),
    ),
  ),
  declare(
    "[List.]filter",
    "The items that pass a test.",
    "filter([4, 5, 6], {|x| x != 5}) // [4, 6]",
    tested("List", (items, test) => items.filter(test)),
  ),
  declare(
    "List.every",
    "Whether all the items pass a test.",
    "List.every([4, 5, 6], {|x| x > 4}) // false",
    tested("Boolean", (items, test) => items.every(test)),
  ),
  declare(
    "List.some",
    "Whether any item passes a test.",
    "List.some([4, 5, 6], {|x| x > 4}) // true",
    tested("Boolean", (items, test) => items.some(test)),
  ),
  declare(
    "List.find",
    "The first item that passes a test. It is an error if none does.",
    "List.find([4, 5, 6], {|x| x > 4}) // 5",
    tested("Any", (items, test) => {
      const found = items.find(test);
      if (found === undefined) throw new RangeError("no item passes the test");
      return found;
    }),
  ),
  declare(
    "List.findIndex",
    "The index of the first item that passes a test, or -1.",
    "List.findIndex([4, 5, 6], {|x| x > 4}) // 1",
    tested("Number", (items, test) => items.findIndex(test)),
  ),
  declare(
    "List.sortBy",
    "The items in the order of their keys. Ties keep their order.",
    "List.sortBy([-3, 1, 2], abs) // [1, 2, -3]",
    keyed("List", sortedBy),
  ),
  declare(
    "List.minBy",
    "The first item with the least key.",
    "List.minBy([-3, 1, 2], abs) // 1",
    best((a, b) => a < b),
  ),
  declare(
    "List.maxBy",
    "The first item with the greatest key.",
    "List.maxBy([-3, 1, 2], abs) // -3",
    best((a, b) => a > b),
  ),
  declare(
    "List.uniqBy",
    "The first item with each key.",
    "List.uniqBy([-3, 1, 3], abs) // [-3, 1]",
    on("list, key => List", [list, fn("item")], ([items, f], context) =>
      distinct(items, map(items, f, context), context.budget),
    ),
  ),
];
