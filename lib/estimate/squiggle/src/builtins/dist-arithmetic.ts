import {
  applied,
  combine,
  type FunctionName,
  logarithm,
  type Operation,
  truncate,
} from "../distributions/arithmetic.js";
import { type Dist, type Quantity, toDist } from "../distributions/dist.js";
import type { Context } from "../evaluation/context.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { nonEmpty } from "./list.js";
import { dist, number, quantities, quantity } from "./types.js";

/** The signatures of an operation on two quantities, of which one at least is a distribution. */
export function onPair(apply: (a: Quantity, b: Quantity, context: Context) => Dist): Signature[] {
  return [
    on("a, b => Dist", [dist, quantity], ([a, b], context) => apply(a, b, context)),
    on("a, b => Dist", [number, dist], ([a, b], context) => apply(a, b, context)),
  ];
}

export function operator(
  name: string,
  operation: Operation,
  doc: string,
  example: string,
): Declaration {
  return declare(
    name,
    doc,
    example,
    ...onPair((a, b, context) => combine(operation, a, b, context)),
  );
}

function running(operation: Operation, items: Quantity[], context: Context): Dist[] {
  let total: Dist | undefined;
  return items.map(
    (item) => (total = total ? combine(operation, total, item, context) : toDist(item, context)),
  );
}

function folds(
  name: string,
  runningName: string,
  operation: Operation,
  empty: number,
): Declaration[] {
  const list = "[normal(2, 1), 3]";
  const total = operation === "add" ? 5 : 6;
  return [
    declare(
      `[Dist.]${name}`,
      `The ${name} of a list of distributions and numbers.`,
      `mean(${name}(${list})) // ${total}`,
      on(
        "items => Dist",
        [quantities],
        ([items], context) => running(operation, items, context).at(-1) ?? toDist(empty, context),
      ),
    ),
    declare(
      `[Dist.]${runningName}`,
      `The ${name} so far, at each item of a list of distributions and numbers.`,
      `${runningName}(${list}) -> map(mean) // [2, ${total}]`,
      on("items => List(Dist)", [quantities], ([items], context) =>
        running(operation, items, context),
      ),
    ),
  ];
}

function logInBase(x: Quantity, base: Quantity, context: Context): Dist {
  if (typeof base === "number" && !(base > 0 && base !== 1)) {
    throw new RangeError(`the base of a logarithm must be above 0 and not 1, not ${base}`);
  }
  return combine("divide", logarithm(x, context), logarithm(base, context), context);
}

/** Each function's namespace and name, and the argument and median of its example. */
const FUNCTIONS: [string, FunctionName, string, string][] = [
  ["[Dist.]", "abs", "uniform(-4, 4)", "~2.000"],
  ["[Dist.]", "floor", "uniform(0, 3)", "1"],
  ["[Dist.]", "ceil", "uniform(0, 3)", "2"],
  ["[Dist.]", "round", "normal(7.2, 1)", "7"],
  ["[Math.]", "sqrt", "1 to 16", "~2.000"],
  ["Math.", "sin", "uniform(0, 1)", "~0.5"],
  ["Math.", "cos", "uniform(0, 1)", "~0.9"],
  ["Math.", "tan", "uniform(0, 0.8)", "~0.4"],
  ["Math.", "asin", "uniform(0, 1)", "~0.5"],
  ["Math.", "acos", "uniform(0, 0.9)", "~1.1"],
  ["Math.", "atan", "uniform(0, 2)", "~0.8"],
];

const functions = FUNCTIONS.map(([namespace, name, x, median]) => {
  const call = namespace.startsWith("[") ? name : namespace + name;
  return declare(
    namespace + name,
    `\`${call}\` of each sample of a distribution.`,
    `median(${call}(${x})) // ${median}`,
    on("x => Dist", [dist], ([each], context) => applied(name, each, context)),
  );
});

function extremeOf(name: string, operation: Operation, word: string, mean: string): Declaration {
  return declare(
    `[Dist.]${name}`,
    `The ${word} of a list of distributions and numbers, sample by sample.`,
    `mean(${name}([uniform(0, 4), 2])) // ${mean}`,
    on(
      "items => Dist",
      [quantities],
      ([items], context) => running(operation, nonEmpty(items), context)[items.length - 1],
    ),
  );
}

export const distArithmetic: Declaration[] = [
  operator("[Dist.]add", "add", "The sum: `a + b`.", "mean(normal(1, 1) + normal(2, 1)) // 3"),
  operator(
    "[Dist.]subtract",
    "subtract",
    "The difference: `a - b`.",
    "x = 1 to 10; stdev(x - x) // 0",
  ),
  operator(
    "[Dist.]multiply",
    "multiply",
    "The product: `a * b`.",
    "median((1 to 4) * (1 to 9)) // ~6.000",
  ),
  operator("[Dist.]divide", "divide", "The quotient: `a / b`.", "median(1 / (1 to 4)) // ~0.5000"),
  operator("[Dist.]pow", "power", "The power: `a ^ b`.", "median((1 to 4) ^ 3) // ~8.000"),
  declare(
    "[Dist.]unaryMinus",
    "The negative: `-x`.",
    "mean(-normal(3, 1)) // -3",
    on("x => Dist", [dist], ([x], context) => combine("multiply", x, -1, context)),
  ),
  declare(
    "[Dist.]exp",
    "e to the power of a distribution.",
    "median(exp(normal(0, 1))) // 1",
    on("x => Dist", [dist], ([x], context) => applied("exp", x, context)),
  ),
  declare(
    "[Dist.]log",
    "The logarithm of a distribution: natural, or in the base `b`.",
    "mean(log(2 to 8, 2)) // ~2.000",
    on("x => Dist", [dist], ([x], context) => logarithm(x, context)),
    ...onPair(logInBase),
  ),
  declare(
    "[Dist.]log10",
    "The logarithm of a distribution in the base 10.",
    "mean(log10(10 to 1000)) // ~2.000",
    on("x => Dist", [dist], ([x], context) => logInBase(x, 10, context)),
  ),
  declare(
    "[Dist.]log2",
    "The logarithm of a distribution in the base 2.",
    "mean(log2(2 to 8)) // ~2.000",
    on("x => Dist", [dist], ([x], context) => logInBase(x, 2, context)),
  ),
  ...functions,
  extremeOf("min", "minimum", "least", "~1.500"),
  extremeOf("max", "maximum", "greatest", "~2.500"),
  ...folds("sum", "cumsum", "add", 0),
  ...folds("product", "cumprod", "multiply", 1),
  declare(
    "[Dist.]diff",
    "Each item of a list of distributions and numbers, less the one before it.",
    "diff([1, normal(5, 1)]) -> map(mean) // [4]",
    on("items => List(Dist)", [quantities], ([items], context) =>
      items.slice(1).map((item, i) => combine("subtract", item, items[i], context)),
    ),
  ),
  declare(
    "[Dist.]truncate",
    "The distribution, given that it lies between two bounds. Values outside are left out, not moved.",
    "mean(truncate(uniform(0, 10), 2, 4)) // ~3.000",
    on("x, low, high => Dist", [dist, number, number], ([x, low, high], context) =>
      truncate(x, low, high, context),
    ),
  ),
  declare(
    "[Dist.]truncateLeft",
    "The distribution, given that it is at least `low`.",
    "mean(truncateLeft(normal(0, 1), 0)) // ~0.7979",
    on("x, low => Dist", [dist, number], ([x, low], context) =>
      truncate(x, low, Infinity, context),
    ),
  ),
  declare(
    "[Dist.]truncateRight",
    "The distribution, given that it is at most `high`.",
    "mean(truncateRight(normal(0, 1), 0)) // ~-0.7979",
    on("x, high => Dist", [dist, number], ([x, high], context) =>
      truncate(x, -Infinity, high, context),
    ),
  ),
];
