// Random models with rare events, heavy tails and conditions, each with its mean by quadrature.
import { Pareto1 } from "@ogive/dists-pareto-type1-ctor";
import * as engine from "@ogive/estimate-engine";
import { normcdf } from "@ogive/special-normcdf";
import * as fc from "fast-check";

const {
  add,
  choose,
  divide,
  exp,
  given,
  greater,
  log,
  maximum,
  minimum,
  multiply,
  sqrt,
  subtract,
} = engine;

/** A standard normal that is made of several sources. */
const spread = (m, count) =>
  Array.from({ length: count }, () => m.normal(0, count ** -0.5)).reduce((a, b) => add(a, b));

/** Each is above 0, and is given for the engine and at a normal score. */
const SOURCES = {
  uniform: [(m) => m.uniform(1, 3), (z) => 1 + 2 * normcdf(z)],
  normal: [(m) => m.normal(50, 2), (z) => 50 + 2 * z],
  mild: [(m) => m.lognormal(2, 0.7), (z) => Math.exp(2 + 0.7 * z)],
  wide: [(m) => m.lognormal(1, 2.5), (z) => Math.exp(1 + 2.5 * z)],
  product: [(m) => exp(multiply(spread(m, 6), 1.5)), (z) => Math.exp(1.5 * z)],
  pareto: [(m) => m.source(Pareto1, 2.5, 1), (z) => normcdf(-z) ** -0.4],
};

/** Ways to write an event with the chance p. */
const EVENTS = {
  mixture: (m, p) => m.mixture([0, 1], [1 - p, p]),
  bernoulli: (m, p) => m.source("bernoulli", p),
  comparison: (m, p) => engine.less(m.uniform(0, 1), p),
};

/** Each keeps its values at 0 or above. It is given for the engine, and for numbers. */
const RULES = {
  add: [add, (a, b) => a + b],
  multiply: [multiply, (a, b) => a * b],
  maximum: [maximum, Math.max],
  minimum: [minimum, Math.min],
  ratio: [(a, b) => divide(a, add(b, 1)), (a, b) => a / (b + 1)],
  cap: [(a) => minimum(a, 300), (a) => Math.min(a, 300)],
  excess: [(a) => maximum(subtract(a, 300), 0), (a) => Math.max(a - 300, 0)],
  log: [(a) => log(add(a, 1)), (a) => Math.log1p(a)],
  root: [sqrt, Math.sqrt],
  choice: [(a, b) => choose(greater(a, b), a, 1), (a, b) => (a > b ? a : 1)],
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));

/** The condition is that the first source passes this normal score, if there is one. */
export const RECIPES = fc.record({
  sources: fc.tuple(keyOf(SOURCES), keyOf(SOURCES)),
  event: keyOf(EVENTS),
  chance: fc.constantFrom(1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7),
  size: fc.constantFrom(1e3, 1e6, 1e9),
  steps: fc.array(fc.tuple(keyOf(RULES), fc.nat(1), fc.nat(11)), { minLength: 1, maxLength: 4 }),
  condition: fc.constantFrom(undefined, undefined, -1, 1),
});

/** Applies the steps to the two sources and a loss that follows the event. */
function grow({ steps, size }, [x, y, event], apply) {
  const pool = [x, y, apply(RULES.add, y, apply(RULES.multiply, event, size))];
  for (const [rule, i, j] of steps)
    pool.push(apply(RULES[rule], pool.at(-1 - i), pool[j % pool.length]));
  return pool.at(-1);
}

export function valueOf(recipe) {
  const { sources, event, chance, condition } = recipe;
  const m = engine.model();
  const inputs = [...sources.map((name) => SOURCES[name][0](m)), EVENTS[event](m, chance)];
  const value = grow(recipe, inputs, ([rule], a, b) => rule(a, b));
  if (condition === undefined) return value;
  return given(value, greater(inputs[0], SOURCES[sources[0]][1](condition)));
}

/** By the midpoint rule over the two normal scores, with cells of this width. */
export function meanOf(recipe, width) {
  const { sources, chance, condition = -8 } = recipe;
  const scoresFrom = (from) =>
    Array.from({ length: (14 - from) / width }, (_, i) => from + (i + 0.5) * width);
  const [xs, ys] = [condition, -8].map((from, axis) =>
    scoresFrom(from).map((z) => [
      SOURCES[sources[axis]][1](z),
      normcdf(-Math.abs(z) + width / 2) - normcdf(-Math.abs(z) - width / 2),
    ]),
  );
  const at = (...inputs) => grow(recipe, inputs, ([, rule], a, b) => rule(a, b));
  let [sum, total] = [0, 0];
  for (const [x, p] of xs) {
    for (const [y, q] of ys) {
      sum += p * q * ((1 - chance) * at(x, y, 0) + chance * at(x, y, 1));
      total += p * q;
    }
  }
  return sum / total;
}
