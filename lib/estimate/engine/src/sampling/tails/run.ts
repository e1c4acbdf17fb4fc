// Importance sampling of the tails of all sources at once, with the plain draws as a defence (Hesterberg 1995).
import { clamp } from "@ogive/core-domain";
import { formOf } from "../../exact/forms.js";
import { descriptorOf } from "../../families/named.js";
import type { Value } from "../../graph/value.js";
import { bottomUp, walk } from "../../graph/walk.js";
import { plan, stepOf } from "../plan.js";
import { filler } from "../samples.js";
import { resamples } from "../steps/truncation.js";
import type { Step, Streams } from "../streams.js";
import { excursionsOf, thresholdFor } from "./excursions.js";
import { weightedSumStep } from "./random-sum.js";
import { isTilted, tailInputsOf, tiltedStep } from "./steps.js";

export interface TailDraws {
  /** One for each value. Neither they nor the weights may be changed. */
  columns: Float64Array[];
  /** In proportion to the plain density of each draw over that of the run. A usual draw has 1. */
  weights: Float64Array;
  /** False if some draws are spares, which make no excursions. */
  isComplete: boolean;
  /** What the deviation of the first column must be multiplied by, if not 1. */
  stdevScale?: number;
}

/** A tail run is as long as the plain one, within these. */
const [FEWEST, MOST] = [2 ** 12, 2 ** 20];

/** With more nodes, a source would have only a few excursions. */
const MAX_NODES = 20_000;

/** How many samples are kept for each threshold, for the values that are built on them. */
const MEMORY = 2 ** 21;

/** Whether a value has no tail draws to give: it reuses samples, or a family's quantile is too slow. */
const isFixed = bottomUp(
  (node: Value, args: boolean[]): boolean =>
    args.includes(true) ||
    node.kind === "samples" ||
    resamples(node) ||
    (node.kind === "source" && descriptorOf(node).isSlowToInvert),
);

function drawsSpares(node: Value): boolean {
  if (node.kind === "correlated") return !formOf(node).distribution;
  return node.kind === "given" || (node.kind === "truncate" && !isTilted(node));
}

/** What is remembered for one threshold. */
interface Level {
  columns: Map<Value, Float64Array>;
  /** Each multiplies the weights of the draws by those of one node. */
  reweighers: WeakMap<Value, (weights: Float64Array) => void>;
}

export class TailRun {
  readonly count: number;
  private readonly levels = new Map<number, Level>();

  constructor(
    private readonly streams: Streams,
    plainCount: number,
  ) {
    this.count = clamp(plainCount, FEWEST, MOST);
  }

  /** Weighted draws of the values together. They depend on the values and the seed alone. */
  draw(values: readonly Value[]): TailDraws | undefined {
    const { streams, count, levels } = this;
    if (values.some(isFixed)) return undefined;
    let size = 0;
    const nodes = walk(values, (node) => (++size > MAX_NODES ? [] : tailInputsOf(node)));
    if (size > MAX_NODES) return undefined;
    const threshold = thresholdFor(nodes.filter(isTilted).length);
    const level: Level = levels.get(threshold) ?? { columns: new Map(), reweighers: new WeakMap() };
    levels.set(threshold, level);

    function tailStepOf(node: Value): Step {
      if (node.kind === "randomSum") {
        const own = new Float64Array(count);
        level.reweighers.set(node, (weights) => own.forEach((weight, i) => (weights[i] *= weight)));
        return weightedSumStep(node, streams, own);
      }
      if (!isTilted(node)) return stepOf(node, streams);
      const excursions = excursionsOf(streams(node), threshold, count);
      level.reweighers.set(node, (weights) => {
        for (const { index, p } of excursions) weights[index] *= p / threshold;
      });
      return tiltedStep(node, streams, threshold, excursions);
    }

    const columns = values.map(() => new Float64Array(count));
    const readers = values.map((value, i) => filler(value, columns[i]));
    const rules = { inputsOf: tailInputsOf, stepOf: tailStepOf };
    plan(readers, streams, level.columns, count, rules)({ start: 0, count, round: 0 });
    values.forEach((value, i) => level.columns.set(value, columns[i]));
    for (const old of level.columns.keys()) {
      if (level.columns.size * count > MEMORY) level.columns.delete(old);
    }
    const weights = new Float64Array(count).fill(1);
    for (const node of nodes) level.reweighers.get(node)?.(weights);
    return { columns, weights, isComplete: !nodes.some(drawsSpares) };
  }
}
