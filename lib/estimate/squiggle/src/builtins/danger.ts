// Squiggle's namespace for what it has not settled. Models rely on it all the same.
import { pdf as betaPdf } from "@ogive/dists-beta-pdf";
import { pmf } from "@ogive/dists-binomial-pmf";
import { beta } from "@ogive/special-beta";
import { choose } from "@ogive/special-choose";
import { factorial } from "@ogive/special-factorial";
import type { Budget } from "../evaluation/budget.js";
import { wordsOf } from "../evaluation/memory.js";
import { checkLength } from "../limits.js";
import { plainView } from "../values/plain.js";
import { Instant, type List } from "../values/value.js";
import { type Declaration, declare, on, onNumbers } from "./builtin.js";
import { calculus } from "./calculus.js";
import { dangerDists } from "./danger-dists.js";
import { tabulate } from "./list.js";
import { any, count, list, string } from "./types.js";

/** The 2022 order was (trials, successes), and there are never more successes than trials. */
const laplace = (a: number, b: number): number => (Math.min(a, b) + 1) / (Math.max(a, b) + 2);

/** Models plot these as curves, so between the integers the gamma function stands for factorials. */
function smoothChoose(n: number, k: number): number {
  return Number.isInteger(n) && Number.isInteger(k)
    ? choose(n, k)
    : 1 / ((n + 1) * beta(k + 1, n - k + 1));
}

function smoothBinomial(n: number, k: number, p: number): number {
  return Number.isInteger(n) && Number.isInteger(k)
    ? pmf(k, n, p)
    : betaPdf(p, k + 1, n - k + 1) / (n + 1);
}

/** The ways to choose k items, in the order of a dictionary. */
function combinations(items: List, k: number, budget: Budget): List[] {
  const n = items.length;
  if (k > n) throw new RangeError(`a list of length ${n} has no combinations of ${k}`);
  const chosen = tabulate(k, (i) => i);
  return tabulate(Math.round(choose(n, k)), () => {
    const combination = chosen.map((i) => items[i]);
    budget.allocate(wordsOf(combination));
    const moving = chosen.findLastIndex((index, i) => index < n - k + i);
    if (moving >= 0) for (let i = moving, next = chosen[i] + 1; i < k; i++) chosen[i] = next++;
    return combination;
  });
}

function allCombinations(items: List, budget: Budget): List[] {
  checkLength(2 ** items.length - 1);
  return items.flatMap((_, i) => combinations(items, i + 1, budget));
}

const json = on("value => Any", [any], ([value]) => plainView(value));

export const danger: Declaration[] = [
  declare(
    "Danger.laplace",
    "Laplace's rule of succession: (successes + 1) / (trials + 2). The two may come in either order.",
    "Danger.laplace(0, 8) // 0.1",
    onNumbers("successes, trials => Number", laplace),
  ),
  declare(
    "Danger.factorial",
    "The factorial, by the gamma function where n is not an integer.",
    "Danger.factorial(6) // 720",
    onNumbers("n => Number", (n) => factorial(n)),
  ),
  declare(
    "Danger.choose",
    "The number of ways to choose k things from n.",
    "Danger.choose(52, 5) // 2598960",
    onNumbers("n, k => Number", smoothChoose),
  ),
  declare(
    "Danger.binomial",
    "The chance of exactly k successes in n trials that each have the chance p.",
    "Danger.binomial(4, 2, 0.5) // ~0.37500",
    onNumbers("n, k, p => Number", smoothBinomial),
  ),
  declare(
    "Danger.combinations",
    "Every way to choose k of the items.",
    "Danger.combinations([7, 8, 9], 2) // [[7, 8], [7, 9], [8, 9]]",
    on("list, k => List(List)", [list, count], ([items, k], { budget }) =>
      combinations(items, k, budget),
    ),
  ),
  declare(
    "Danger.allCombinations",
    "Every way to choose one or more of the items.",
    "Danger.allCombinations([7, 8]) // [[7], [8], [7, 8]]",
    on("list => List(List)", [list], ([items], { budget }) => allCombinations(items, budget)),
  ),
  ...dangerDists,
  ...calculus,
  declare(
    "Danger.parseFloat",
    'The number that a string begins with, or "Parse Failed".',
    'Danger.parseFloat("2.5 kg") // 2.5',
    on("text => Number|String", [string], ([text]) => {
      const x = Number.parseFloat(text);
      return Number.isNaN(x) ? "Parse Failed" : x;
    }),
  ),
  declare(
    "Danger.now",
    "The present moment. A model that uses it gives a different result on each run.",
    "Danger.now() > Date(2020) // true",
    on("=> Date", [], () => new Instant(Date.now())),
  ),
  declare(
    "Danger.json",
    "A view of any value that has only numbers, strings, booleans, lists and dicts.",
    'Danger.json(1minutes) // {type: "duration", milliseconds: 60000}',
    json,
  ),
  declare("JSON", "The same as `Danger.json`.", "JSON(normal(5, 2)).stdev // 2", json),
  declare(
    "Danger.jsonString",
    "The text of `Danger.json`.",
    'Danger.jsonString([1, true, {}]) // "[1,true,{}]"',
    on("value => String", [any], ([value]) => JSON.stringify(plainView(value))),
  ),
];
