import { log } from "@ogive/core-elementary";
import {
  asLognormal,
  atom,
  certain,
  exponential,
  type Form,
  isCertain,
  linear,
  logarithm,
  normal,
  opaque,
  product,
  quotient,
  raised,
  withLaw,
} from "./algebra.js";
import { Distribution, mixedMoments } from "./distribution.js";
import { FAMILIES, type FamilyName, invalidParameters } from "./families.js";
import { bottomUp } from "./graph.js";
import { reportWork } from "./interrupt.js";
import { lawOf } from "./law.js";
import type { Operation } from "./operations.js";
import { completed, Piece } from "./piece.js";
import { EVERY_SOURCE, type Sources, union } from "./sources.js";
import { lift, type Operand, type Value } from "./value.js";

const RULES: Record<Operation, (a: Form, b: Form) => Form> = {
  add: (a, b) => linear(0, a, 1, b, 1),
  subtract: (a, b) => linear(0, a, 1, b, -1),
  multiply: product,
  divide: quotient,
  power: raised,
  minimum: opaque,
  maximum: opaque,
  exp: exponential,
  log: logarithm,
};

function ofFamily(sources: Sources, family: FamilyName, args: Form[]): Form {
  if (!args.every(isCertain)) return atom({ sources });
  const params = args.map(({ shift }) => shift);
  if (!FAMILIES[family].isValid(...params)) throw invalidParameters(family, params);
  const [a, b] = params;
  if (family === "normal") return normal(sources, a, b);
  if (family === "lognormal") return exponential(normal(sources, a, b));
  if (family === "bernoulli") return ofMixture(sources, [1 - a, a], [certain(0), certain(1)]);
  return withLaw(sources, Distribution.of(new Piece(lawOf(FAMILIES[family], ...params))));
}

/** The choice of a part is independent of the parts, so they may share sources. */
function ofMixture(sources: Sources, weights: readonly number[], parts: Form[]): Form {
  const laws = parts.flatMap(({ law }) => law ?? []);
  const law = laws.length === parts.length && Distribution.mixture(weights, laws);
  if (law) return withLaw(sources, law);
  if (parts.some(({ mean }) => mean === undefined)) return atom({ sources });
  const moments = parts.map(({ mean = NaN, stdev = NaN }) => ({ mean, stdev }));
  const { mean, stdev } = mixedMoments(weights, moments);
  return atom({ sources, mean, stdev: Number.isNaN(stdev) ? undefined : stdev });
}

function emptyRange(low: number, high: number): RangeError {
  return new RangeError(`the truncation to ${low} and ${high} leaves no probability`);
}

function ofTruncation(sources: Sources, low: number, high: number, whole: Form): Form {
  if (!whole.law) return atom({ sources });
  if (whole.law.quantile(0) >= low && whole.law.quantile(1) <= high) return whole;
  const law = whole.law.truncate(low, high);
  if (!law) throw emptyRange(low, high);
  return withLaw(sources, law);
}

/** The algebra of a node takes about as long as this many draws. */
const WORK_PER_NODE = 1000;

const formOf = bottomUp((node: Value, args: Form[]): Form => {
  if (node.kind === "constant") return certain(node.value);
  reportWork(WORK_PER_NODE);
  // Samples may have been computed from anything.
  if (node.kind === "samples") return atom({ sources: EVERY_SOURCE });
  if (!("id" in node)) return RULES[node.kind](args[0], args[1]);
  const sources = args.reduce<Sources>((all, arg) => union(all, arg.sources), [node.id, node.id]);
  switch (node.kind) {
    case "source":
      return ofFamily(sources, node.family, args);
    case "law":
      return withLaw(sources, Distribution.of(new Piece(completed(node.law))));
    case "mixture":
      return ofMixture(sources, node.weights, args);
    case "truncate":
      return ofTruncation(sources, node.low, node.high, args[0]);
  }
});

/** What is known of a value without sampling. A member is undefined where there is no formula. */
export interface Exact {
  mean?: number;
  stdev?: number;
  law?: Distribution;
  /** The mean and deviation of the value's logarithm, if the value is lognormal. */
  lognormal?: [mu: number, sigma: number];
}

/**
 * What is known of a value without sampling.
 *
 * @example
 * const { to, beta } = model();
 * exactly(multiply(to(1, 10), to(1, 10))).law.quantile(0.5); // => ~10.00000000000
 * exactly(multiply(beta(1, 3), beta(1, 1))).mean; // => 0.125
 * exactly(multiply(beta(1, 3), beta(1, 1))).law; // => undefined
 */
export function exactly(value: Operand): Exact {
  const form = formOf(lift(value));
  const { mean, stdev, law } = form;
  const { factor = 0, exponent } = asLognormal(form) ?? {};
  if (!(exponent && factor > 0)) return { mean, stdev, law };
  const { mean: mu = NaN, stdev: sigma = NaN } = exponent;
  return { mean, stdev, law, lognormal: [log(factor) + mu, sigma] };
}
