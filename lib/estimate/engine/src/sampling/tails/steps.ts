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

/** The parts lie in a row, as a block's first sample orders them, and both tails lead to its rare end. */
function ofChoice(weightsAt: (i: number, args: Float64Array[]) => readonly number[]): Quantile {
  let order: number[] = [];
  return (p, _, i, args) => {
    const weights = weightsAt(i, args);
    if (i === 0) order = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
    let [k, rest] = [order.length - 1, 2 * p * weights.reduce((sum, weight) => sum + weight)];
    while (k > 0 && (rest -= weights[order[k]]) >= 0) k--;
    return weights[order[k]] >= 0 ? args[order[k]][i] : NaN;
  };
}

function quantileOf(node: Tilted): Quantile {
  const row: number[] = [];
  if (node.kind === "mixture") return ofChoice(() => node.weights);
  if (node.kind === "weighted")
    return ofChoice((i, args) => rowAt(i, args.slice(args.length / 2), row));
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
    const [low, high] = [false, true].map((upper) =>
      draw ? quantile(threshold, upper, 0, args) : NaN,
    );
    for (let i = 0; i < span.count; i++) {
      if (excursions[next]?.index === span.start + i) {
        const { p, isUpper } = excursions[next++];
        out[i] = quantile(p, isUpper, i, args);
      } else if (!(out[i] > low && out[i] < high)) {
        const u = threshold + uniforms[i] * (1 - 2 * threshold);
        out[i] = quantile(Math.min(u, 1 - u), u > 0.5, i, args);
      }
    }
  };
}

export const tailInputsOf = (node: Value): readonly Value[] =>
  node.kind === "mixture" || node.kind === "source" ? node.args : inputsOf(node);
