import type { Estimate } from "../estimate.js";
import { constant, maximum, subtract, type Value } from "../graph/value.js";
import { holdsSamples } from "../graph/sets.js";
import { shareSources } from "../graph/walk.js";
import { expectationGiven } from "./expectation.js";
import { bestPolicy } from "./policy.js";

/**
 * What the informed choice gains over the option with the best mean. Taking that difference in each
 * sample lets the error that the options share cancel.
 *
 * @param estimates - those of the options
 */
export function informationIntegrand(
  options: Value[],
  estimates: Estimate[],
  input: Value | undefined,
  seed: number,
): Value {
  if (options.length === 0) throw new RangeError("a decision needs at least one option");
  const means = estimates.map(({ mean }) => mean);
  const wrong = means.findIndex((mean) => !Number.isFinite(mean));
  if (wrong >= 0) throw new RangeError(`each option needs a finite mean, not ${means[wrong]}`);
  const best = means.reduce((top, mean, i) => (mean > means[top] ? i : top), 0);
  const others = options.filter((_, i) => i !== best);
  const gains = [constant(0), ...others.map((option) => subtract(option, options[best]))];
  const greatest = (values: Value[]): Value => values.reduce((a, b) => maximum(a, b));
  if (!input) return greatest(gains);
  const expectations = gains.map(expectationGiven(input));
  const values = expectations.map(({ value }) => value);
  if (expectations.every(({ isKnown }) => isKnown)) return greatest(values);
  return shareSources([input], values) || [input, ...values].some(holdsSamples)
    ? bestPolicy(values, input, seed)
    : constant(0);
}
