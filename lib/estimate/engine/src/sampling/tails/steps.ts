// The steps of a tail run. Each source is its quantile at a probability that its excursions set.
import { BLOCK } from "../kernel/layout.js";
import type { Distribution } from "../../exact/distribution.js";
import { formOf } from "../../exact/forms.js";
import { descriptorOf } from "../../families/named.js";
import type { Value, ValueOf } from "../../graph/value.js";
import { reportWork } from "../../interrupt.js";
import { inputsOf, stepOf } from "../plan.js";
import { isLeaf } from "../steps/mixture.js";
import { rowAt, uniformStep, WORK_PER_SEARCH } from "../steps/source.js";
import { keyIn, type Step, type Streams } from "../streams.js";
import type { Excursion } from "./excursions.js";

/** A node that makes excursions. */
export type Tilted = ValueOf<"source" | "law" | "score" | "mixture" | "weighted" | "truncate">;

export const isTilted = (node: Value): node is Tilted =>
  node.kind === "truncate"
    ? formOf(node).distribution !== undefined
    : "id" in node && node.kind !== "group" && node.kind !== "randomSum";

/** The i-th sample, at the probability `p` of the lower tail or the upper. */
type Quantile = (p: number, isUpper: boolean, i: number, args: Float64Array[]) => number;

function ofDistribution(law: Distribution): (p: number, isUpper: boolean) => number {
  const mirrored = law.affine(-1, 0);
  return (p, isUpper) => (isUpper ? 0 - mirrored.quantile(p) : law.quantile(p));
}

const byWeight = (weights: readonly number[]): number[] =>
  [...weights.keys()].sort((a, b) => weights[b] - weights[a]);

/** The parts lie in a row, in the given order, and both tails lead to its rare end. */
function partAt(p: number, weights: readonly number[], order: number[]): number {
  let rest = 0;
  for (let k = 0; k < weights.length; k++) rest += weights[k];
  rest *= 2 * p;
  let k = order.length - 1;
  while (k > 0 && (rest -= weights[order[k]]) >= 0) k--;
  return order[k];
}

function quantileOf(node: Tilted): Quantile {
  const row: number[] = [];
  if (node.kind === "weighted") {
    let order: number[] = [];
    return (p, _, i, args) => {
      const weights = rowAt(i, args.slice(args.length / 2), row);
      // A block's first sample orders the parts.
      if (i === 0) order = byWeight(weights);
      const part = partAt(p, weights, order);
      return weights[part] >= 0 ? args[part][i] : NaN;
    };
  }
  if (node.kind === "mixture") {
    const order = byWeight(node.weights);
    return (p, _, i, args) => args[partAt(p, node.weights, order)][i];
  }
  if (node.kind === "source") {
    const { family } = descriptorOf(node);
    return (p, isUpper, i, args) => {
      if (node.descriptor) reportWork(WORK_PER_SEARCH);
      return (isUpper ? family.isf : family.quantile)(p, ...rowAt(i, args, row));
    };
  }
  const quantile = ofDistribution(formOf(node).distribution as Distribution);
  if (node.kind !== "truncate") return quantile;
  return (p, isUpper, i, [whole]) =>
    whole[i] >= node.low && whole[i] <= node.high ? whole[i] : quantile(p, isUpper);
}

/** A round that no spare draw has. */
const TAIL_ROUND = -2;

export function tiltedStep(
  node: Tilted,
  streams: Streams,
  threshold: number,
  excursions: Excursion[],
): Step {
  const quantile = quantileOf(node);
  const drawUniforms = uniformStep(keyIn(streams(node), TAIL_ROUND));
  const uniforms = new Float64Array(BLOCK);
  // A draw costs far less than a quantile, so one that falls between the tails is kept.
  const hasLoop = node.kind === "source" && descriptorOf(node).loop && isLeaf(node);
  const draw = hasLoop || node.kind === "score" ? stepOf(node, streams) : undefined;
  let next = 0;
  return (span, out, args) => {
    draw?.(span, out, args);
    drawUniforms(span, uniforms, []);
    const { start, count } = span;
    const low = draw ? quantile(threshold, false, 0, args) : NaN;
    const high = draw ? quantile(threshold, true, 0, args) : NaN;
    for (let i = 0; i < count; i++) {
      if (out[i] > low && out[i] < high) continue;
      const u = threshold + uniforms[i] * (1 - 2 * threshold);
      out[i] = quantile(Math.min(u, 1 - u), u > 0.5, i, args);
    }
    for (; next < excursions.length && excursions[next].index < start + count; next++) {
      const { index, p, isUpper } = excursions[next];
      out[index - start] = quantile(p, isUpper, index - start, args);
    }
  };
}

export const tailInputsOf = (node: Value): readonly Value[] =>
  node.kind === "mixture" || node.kind === "source" ? node.args : inputsOf(node);
