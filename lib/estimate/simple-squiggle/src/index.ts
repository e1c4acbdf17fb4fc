import { parse } from "./parse.js";
import { type Reduction, reduce } from "./reduce.js";

export type { Reduction };

/**
 * Reduces products and quotients of positive numbers, intervals and lognormals to one lognormal.
 * What it cannot reduce, such as a sum, stays in `squiggleString`, and the other fields are null.
 *
 * @param model - the model, in which `to` binds tighter than `*`
 * @param print - is called with each step
 * @returns `squiggleString`, `lognormalParameters`, `shortGuesstimateString` and `array90CI`
 * @example
 * transformer("(1 to 10) / (1 to 20)", () => {}).shortGuesstimateString; // => "0.11 to 4.7"
 */
export function transformer(model: string, print: (step: string) => void = console.log): Reduction {
  if (typeof model !== "string") throw new TypeError("model must be a string");
  const trees = parse(model);
  if (trees.length > 1)
    throw new SyntaxError("expected one model, but an operator is missing between two lines");
  return reduce(trees[0], print);
}

export default transformer;
