// The tail draws of a value, where those of its step alone would not do.
import { greaterOrEqual, lessOrEqual, and } from "../../graph/truth.js";
import type { Value, ValueOf } from "../../graph/value.js";
import { isOperation } from "../../graph/operations.js";
import { bottomUp, shareSources, walk } from "../../graph/walk.js";
import { weightedJointOf } from "../../summary/joint.js";
import type { TailDraws, TailRun } from "./run.js";

/** A sample set that is being made, with how. Its arguments are its controls. */
export type Mapped = ValueOf<"samples"> & {
  inputs?: readonly Value[];
  f?: (columns: Float64Array[]) => Float64Array;
};

const totalOf = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight);

/** A function may refuse values as far out as these, and then there are no draws. */
function ofMapped(
  run: TailRun,
  { inputs = [], f }: Mapped,
  controls: Value[],
): TailDraws | undefined {
  const draws = f && run.draw([...controls, ...inputs]);
  if (!draws) return undefined;
  try {
    const results = f(draws.columns.splice(controls.length).map((column) => column.slice()));
    return results.length === run.count
      ? { ...draws, columns: [results, ...draws.columns] }
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Replacements make no excursions, so a conditioned value is taken from the draws that it keeps. Where
 * the mean of those is m and their share P, m + (x − m) / P in them and m elsewhere has the right mean.
 */
function ofConditioned(
  run: TailRun,
  x: Value,
  truth: Value,
  controls: Value[],
): TailDraws | undefined {
  const draws = run.draw([x, truth, ...controls]);
  if (!draws) return undefined;
  const [xs, truths, ...others] = draws.columns;
  const kept = draws.weights.map((weight, i) =>
    truths[i] === 1 && !Number.isNaN(xs[i]) ? weight : 0,
  );
  const [mean] = weightedJointOf([xs], kept).means;
  const share = totalOf(kept) / totalOf(draws.weights);
  const column = xs.map((each, i) => mean + (kept[i] && (each - mean) / share));
  return { ...draws, columns: [column, ...others], stdevScale: Math.sqrt(share) };
}

const withoutConditions = bottomUp((node: Value, args: Value[]): Value => {
  if (node.kind === "given") return args[0];
  return isOperation(node.kind) && args.some((arg, i) => arg !== node.args[i])
    ? { ...node, args }
    : node;
});

/** Under a rarer condition, too few draws would be kept. */
const LEAST_SHARE = 0.05;

/** A formula that lies wholly under one condition is likewise taken from the draws in which that holds. */
function ofFormula(run: TailRun, values: Value[]): TailDraws | undefined {
  const draws = run.draw(values);
  if (!draws || draws.isComplete) return draws;
  const formula = walk(values, (node) => (isOperation(node.kind) ? node.args : []));
  const parts = formula.filter(({ kind }) => kind === "given");
  const rest = formula.filter(({ kind }) => kind !== "given" && !isOperation(kind));
  const [truth, another] = new Set(parts.map(({ args }) => args[1]));
  const isNested = walk(parts.flatMap(({ args }) => args)).some(({ kind }) => kind === "given");
  if (!truth || another || isNested || shareSources(parts, rest)) return draws;
  const whole = run.draw([truth, ...values.map(withoutConditions)]) as TailDraws;
  const [truths, ...columns] = whole.columns;
  const weights = whole.weights.map((weight, i) => (truths[i] === 1 ? weight : 0));
  return totalOf(weights) < LEAST_SHARE * totalOf(whole.weights)
    ? draws
    : { ...whole, columns, weights };
}

/** Those of a value, and then of its controls. */
export function tailDrawsOf(run: TailRun, node: Value, controls: Value[]): TailDraws | undefined {
  const [x, truth] = node.args;
  if (node.kind === "samples") return ofMapped(run, node, controls);
  if (node.kind === "given") return ofConditioned(run, x, truth, controls);
  if (node.kind !== "truncate") return ofFormula(run, [node, ...controls]);
  const isInRange = and(greaterOrEqual(x, node.low), lessOrEqual(x, node.high));
  return ofConditioned(run, x, isInRange, controls);
}
