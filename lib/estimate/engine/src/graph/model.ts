import { isCount, isNonNegative, isPositive } from "@ogive/core-domain";
import { checkOptions } from "@ogive/core-domain/options";
import type { Family } from "@ogive/random-family";
import { invnorm } from "@ogive/special-invnorm/formula";
import { checkParameters } from "../families/descriptor.js";
import type { Law } from "../families/law.js";
import { descriptorOf, type FamilyName, fieldsOf } from "../families/named.js";
import { lawThrough, type Percentiles } from "../families/percentiles.js";
import { MAX_PARTS } from "../sampling/kernel/layout.js";
import { type Correlations, scoresOf } from "./copula.js";
import { add, divide, lift, log, numbersOf, type Operand, subtract, type Value } from "./value.js";
import { walk } from "./walk.js";

/** Each call makes a new independent source. A parameter may be a value. */
export interface Model {
  /** Has these 5th and 95th percentiles: a lognormal if both are above 0, else a normal. */
  to(low: number, high: number): Value;
  normal(mean: Operand, stdev: Operand): Value;
  lognormal(mu: Operand, sigma: Operand): Value;
  uniform(low: Operand, high: Operand): Value;
  beta(alpha: Operand, beta: Operand): Value;
  /** A family by name, or any of the library's as a class, with its parameters in the library's order. */
  source(family: FamilyName | Family, ...params: Operand[]): Value;
  /** A source with any continuous law. It is drawn by inversion. */
  fromLaw(law: Law): Value;
  /** A source with a smooth density that has each value at its probability, for three or more. */
  fromPercentiles(
    levels: readonly number[],
    values: readonly number[],
    ends?: { min?: number; max?: number },
  ): Value;
  /** One of the parts, chosen at random. The weights are scaled to a sum of 1, and default to equal. */
  mixture(parts: readonly Operand[], weights?: readonly Operand[]): Value;
  /** `x`, given that low ≤ x ≤ high. Either bound may be infinite. */
  truncate(x: Operand, low: number, high: number): Value;
  /** New quantities with the distributions of these, and with these Spearman correlations. */
  correlate(marginals: readonly Operand[], correlations: Correlations): Value[];
  /** The sum of `count` new independent draws of `each`. It stays linked to `count` alone. */
  sumOfDraws(count: Operand, each: Operand): Value;
  /** The same expressions over new sources, so independent of the given ones. */
  copy(values: readonly Value[]): Value[];
}

const Z95 = invnorm(0.95);

/** A truncation of more sources than this reuses samples, since each new one would draw them all. */
const MAX_REDRAWN = 32;

function isLarge(values: Value[]): boolean {
  let count = 0;
  walk(values, (node) => {
    if ("id" in node) count++;
    return count > MAX_REDRAWN ? [] : node.args;
  });
  return count > MAX_REDRAWN;
}

export function checkedWeights(count: number, weights: readonly number[]): number[] {
  if (count === 0) throw new RangeError("a mixture needs at least one part");
  if (count > MAX_PARTS) throw new RangeError(`a mixture is limited to ${MAX_PARTS} parts`);
  if (weights.length !== count) {
    throw new RangeError(
      `a mixture of ${count} parts needs ${count} weights, not ${weights.length}`,
    );
  }
  const wrong = weights.findIndex((weight) => !isNonNegative(weight));
  if (wrong >= 0)
    throw new RangeError(`a weight must be finite and at least 0, not ${weights[wrong]}`);
  const total = weights.reduce((sum, weight) => sum + weight);
  if (!isPositive(total))
    throw new RangeError(`the weights must have a finite sum above 0, not ${total}`);
  return weights.map((weight) => weight / total);
}

export function checkDrawCount(count: number): void {
  if (isCount(count)) return;
  throw new RangeError(`a sum of draws needs a count that is a whole number from 0, not ${count}`);
}

/** A source of a family that is given by name or as a value. */
export function sourceOf(given: string | Family, id: number, args: readonly Value[]): Value {
  const fields = fieldsOf(given);
  const descriptor = descriptorOf(fields);
  const { length } = descriptor.parameters;
  if (args.length !== length) {
    throw new TypeError(`${fields.family} takes ${length} parameters, not ${args.length}`);
  }
  const params = numbersOf(args);
  if (params) checkParameters(descriptor, params);
  return { kind: "source", id, ...fields, args };
}

export function sourceThrough(percentiles: Percentiles, id: number): Value {
  return { kind: "law", id, law: lawThrough(percentiles), percentiles, args: [] };
}

/**
 * Starts a model: a set of constructors that number their sources from 0. So a model's draws depend
 * on the model and the seed, and not on what ran before it.
 *
 * @param firstSource - the number to start from instead, to go on from restored values
 * @example
 * const { to, mixture } = model();
 * estimate(mixture([0, 1, to(1, 3), to(2, 10)], [6, 2, 1, 1])).mean; // => ~0.887206
 */
export function model(firstSource: number = 0): Model {
  let sources = firstSource;

  function source(family: FamilyName | Family, ...params: Operand[]): Value {
    const value = sourceOf(family, sources, params.map(lift));
    sources++;
    return value;
  }

  function copy(values: readonly Value[]): Value[] {
    const copies = new Map<Value, Value>();
    const copyOf = (node: Value): Value => copies.get(node) ?? node;
    for (const node of walk(values)) {
      const args = node.args.map(copyOf);
      if ("id" in node) copies.set(node, { ...node, id: sources++, args });
      else if (args.length > 0) copies.set(node, { ...node, args });
    }
    return values.map(copyOf);
  }

  return {
    source,
    copy,
    normal: (mean, stdev) => source("normal", mean, stdev),
    lognormal: (mu, sigma) => source("lognormal", mu, sigma),
    uniform: (low, high) => source("uniform", low, high),
    beta: (alpha, beta) => source("beta", alpha, beta),
    to(low, high) {
      if (!(Number.isFinite(low) && Number.isFinite(high) && low < high)) {
        throw new RangeError(
          `an interval needs finite bounds, the lower first, not ${low} and ${high}`,
        );
      }
      const [a, b] = low > 0 ? [log(low), log(high)] : [low, high];
      const family = low > 0 ? "lognormal" : "normal";
      return source(family, divide(add(a, b), 2), divide(subtract(b, a), 2 * Z95));
    },
    fromLaw(law) {
      if (![law?.cdf, law?.quantile, law?.pdf].every((f) => typeof f === "function")) {
        throw new TypeError("law must have the functions cdf, quantile and pdf");
      }
      return { kind: "law", id: sources++, law, args: [] };
    },
    fromPercentiles(levels, values, ends = {}) {
      checkOptions(ends, ["min", "max"]);
      const { min = -Infinity, max = Infinity } = ends;
      return sourceThrough({ levels: [...levels], values: [...values], min, max }, sources++);
    },
    mixture(parts, given = parts.map(() => 1)) {
      // An uncertain weight is checked in each sample.
      const isUncertain = (x: Operand): boolean => x instanceof Object && x.kind !== "constant";
      const fixed = given.map((x) => (x instanceof Object ? (numbersOf([x])?.[0] ?? 1) : x));
      const all = checkedWeights(parts.length, fixed);
      if (given.some(isUncertain))
        return { kind: "weighted", id: sources++, args: [...parts, ...given].map(lift) };
      const args = parts.map(lift).filter((_, i) => all[i] > 0);
      const weights = all.filter((weight) => weight > 0);
      return args.length === 1 ? args[0] : { kind: "mixture", id: sources++, weights, args };
    },
    truncate(x, low, high) {
      if (!(low <= high)) {
        throw new RangeError(`a truncation needs its lower bound first, not ${low} and ${high}`);
      }
      const args = [lift(x)];
      return {
        kind: "truncate",
        id: sources++,
        low,
        high,
        args,
        ...(isLarge(args) && { reuses: true }),
      };
    },
    correlate(marginals, correlations) {
      const args: Value[] = [{ kind: "group", id: sources++, args: [] }];
      const draw = (): Value => ({ kind: "score", id: sources++, args });
      return scoresOf(marginals.length, correlations, draw).map((score, i) => {
        const marginal = lift(marginals[i]);
        return marginal.kind === "constant"
          ? marginal
          : { kind: "correlated", args: [score, marginal] };
      });
    },
    sumOfDraws(count, each) {
      const [n, x] = [lift(count), lift(each)];
      if (n.kind === "constant") checkDrawCount(n.value);
      const args = [n, ...copy([x])];
      return { kind: "randomSum", id: sources++, args };
    },
  };
}
