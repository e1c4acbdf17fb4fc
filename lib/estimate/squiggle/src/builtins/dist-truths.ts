// Uncertain truths, conditions and correlation.
import { correlate, rankCorrelation } from "../distributions/correlation.js";
import {
  type Comparison,
  compare,
  connect,
  given,
  negate,
  truthOf,
} from "../distributions/questions.js";
import { type Declaration, declare, on } from "./builtin.js";
import { onPair } from "./dist-arithmetic.js";
import { boolean, dist, either, listOf, number, numbers, quantities, quantity } from "./types.js";

const truth = either(dist, boolean);

const COMPARISONS: [name: string, operator: string, Comparison, chance: number][] = [
  ["smaller", "<", "less", 0.25],
  ["smallerEq", "<=", "lessOrEqual", 0.25],
  ["larger", ">", "greater", 0.75],
  ["largerEq", ">=", "greaterOrEqual", 0.75],
];

function connective(name: "and" | "or", operator: string, chance: number): Declaration {
  return declare(
    `[Dist.]${name}`,
    `The operator \`${operator}\` on uncertain truths.`,
    `probability(bernoulli(0.5) ${operator} uniform(0, 2) > 1) // ${chance}`,
    on("a, b => Dist", [dist, truth], ([a, b], context) => connect(name, a, b, context)),
    on("a, b => Dist", [boolean, dist], ([a, b], context) => connect(name, a, b, context)),
  );
}

export const distTruths: Declaration[] = [
  ...COMPARISONS.map(([name, operator, comparison, chance]) =>
    declare(
      `[Dist.]${name}`,
      `The uncertain truth \`a ${operator} b\`: 1 where it holds, and 0 elsewhere.`,
      `probability(uniform(0, 4) ${operator} 1) // ${chance}`,
      ...onPair((a, b, context) => compare(comparison, a, b, context)),
    ),
  ),
  connective("and", "&&", 0.25),
  connective("or", "||", 0.75),
  declare(
    "[Dist.]not",
    "The operator `!` on an uncertain truth.",
    "probability(!bernoulli(0.25)) // 0.75",
    on("x => Dist", [dist], ([x], context) => negate(x, context)),
  ),
  declare(
    "[Dist.]probability",
    "The chance that a truth holds.",
    "probability((1 to 100) > 10) // ~0.5000",
    on("truth => Number", [truth], ([x]) => {
      const operand = truthOf(x);
      return typeof x === "boolean" ? (operand as number) : x.mean;
    }),
  ),
  declare(
    "[Dist.]given",
    "`x` where the condition holds. Too rare a condition is an error.",
    "x = uniform(0, 4); mean(given(2 * x, x > 2)) // ~6.000",
    on("x, condition => Dist", [quantity, truth], ([x, condition], context) =>
      given(x, condition, context),
    ),
  ),
  declare(
    "[Dist.]correlate",
    "New quantities with these distributions and Spearman correlations: one for every pair, or a matrix.",
    "xs = correlate([1 to 9, beta(2, 5)], 0.7); median(xs[0]) // ~3.000",
    on(
      "xs, correlations => List(Dist)",
      [quantities, either(number, listOf(numbers))],
      ([xs, correlations], context) => correlate(xs, correlations, context),
    ),
  ),
  declare(
    "Dist.rankCorrelation",
    "Spearman's correlation of two quantities, from -1 to 1.",
    "x = 1 to 10; Dist.rankCorrelation(x, 1 / x) // ~-1.000",
    on("a, b => Number", [dist, dist], ([a, b], context) => rankCorrelation(a, b, context)),
  ),
];
