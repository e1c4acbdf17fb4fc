import {
  constant,
  type Distribution,
  type Estimate,
  type Exact,
  exactly,
  fromSamples,
  holdsSamples,
  type Value as Node,
  type Operand,
  type Summary as EngineSummary,
  walk,
} from "@ogive/estimate-engine";
import { generator } from "@ogive/random-generator";
import { located } from "../errors.js";
import { type Context, type Site, shuffle } from "../evaluation/context.js";
import { areAlike } from "./alike.js";
import type { Shape } from "./shape.js";
import { symbolOf } from "./symbol.js";

/** About how many 8-byte words a node of the engine takes, with what is known about it. */
export const NODE_WORDS: number = 64;

/** A larger graph is not copied for a fresh use, or nested uses would double it at each level. */
const MAX_COPIED = 4096;

/** A sample set is one quantity. The other two forms are drawn afresh at each use. */
export const FORMS = ["symbolic", "sampleSet", "pointSet"] as const;
/** The form that a distribution is held in. */
export type Form = (typeof FORMS)[number];

export type Quantity = Dist | number;

/** A distribution as `JSON.stringify` shows it. */
export type Summary = { type: "distribution" } & Omit<EngineSummary, "samples">;

/** A distribution: a value of the engine in one of three forms. It samples only when it must. */
export class Dist {
  readonly type = "distribution";
  /** How many single values have been drawn from it. */
  draws: number = 0;
  /** The call that made it. */
  readonly site: Site | undefined;
  private known: Exact | undefined;
  private estimate: Estimate | undefined;
  private summary: Summary | undefined;
  private shuffled: Node | undefined;

  /**
   * @param node - what questions are about
   * @param shape - the heights of a point set that was made from heights
   * @param order - for a list shorter than the run, the key of the random order in which it is used
   */
  constructor(
    readonly context: Context,
    readonly form: Form,
    readonly node: Node,
    readonly shape?: Shape,
    readonly order?: number,
  ) {
    this.site = context.site;
    context.record(node);
    context.budget.allocate(NODE_WORDS + (shape?.size ?? 0));
  }

  /** Arranges that one pass samples them all, when the first is asked about. */
  static estimateTogether(dists: readonly Dist[]): void {
    const context = dists[0]?.context;
    const open = dists.filter((dist) => dist.context === context && !dist.summary);
    context?.estimator.estimateAll(open.map(({ node }) => node)).forEach((estimate, i) => {
      open[i].estimate = estimate;
    });
  }

  /** Whether two uses of it are independent. */
  get isFresh(): boolean {
    return this.form !== "sampleSet" && this.node.kind !== "constant";
  }

  /** The value to compute with. */
  use(): Node {
    const { context, node, order } = this;
    if (this.form === "sampleSet") {
      return order === undefined ? node : (this.shuffled ??= this.spreadOut(order));
    }
    if (node.kind === "constant") return node;
    if (this.form === "symbolic" && node.kind === "source") {
      return context.record(context.model.copy([node])[0], node);
    }
    let size = 0;
    const nodes = walk([node], ({ args }) => (++size > MAX_COPIED ? [] : args));
    if (size > MAX_COPIED || holdsSamples(node)) return this.spreadOut(context.pick(2 ** 32));
    context.budget.allocate(size * NODE_WORDS);
    const copies = context.model.copy(nodes).map((copy, i) => context.record(copy, nodes[i]));
    return copies[copies.length - 1];
  }

  /** The samples, spread evenly over a run's length, in a random order. */
  private spreadOut(key: number): Node {
    const { seed, samples: count, budget } = this.context;
    const own = this.samples();
    budget.allocate(count);
    const spread = new Float64Array(count);
    for (let i = 0; i < count; i++) spread[i] = own[Math.floor(((i + 0.5) * own.length) / count)];
    const node = fromSamples(shuffle(spread, generator({ seed: key + seed / Math.PI })));
    return this.context.record(node, this.node);
  }

  /** Runs what may sample within the time limit. A fault that only then shows is placed here. */
  ask<T>(question: (estimate: Estimate) => T): T {
    const { context, node, site } = this;
    try {
      return context.task(() => question((this.estimate ??= context.estimator.estimate(node))));
    } catch (error) {
      throw site ? located(error, site) : error;
    }
  }

  /** Samples now, so that a fault shows where it is made. What is built on this reuses the samples. */
  checked(): this {
    this.quantile(0);
    return this;
  }

  /** The whole distribution, if it is known exactly. */
  get law(): Distribution | undefined {
    return (this.known ??= exactly(this.node)).law;
  }

  /** Whether every answer is exact. The mean and deviation may be so even if it is not. */
  get exact(): boolean {
    return this.law !== undefined;
  }

  /** Warns of a mean that cannot be trusted, at the place where the distribution was made. */
  private warned(estimate: Estimate): Estimate {
    // A list of data has the mean that it has.
    const isData = this.node.kind === "samples" && !this.node.means;
    const warning = isData ? undefined : estimate.warning;
    if (warning) this.context.warn("heavy-tail", warning, this.site);
    return estimate;
  }

  get mean(): number {
    return this.ask((estimate) => this.warned(estimate).mean);
  }

  get stdev(): number {
    return this.ask(({ stdev }) => stdev);
  }

  quantile(p: number): number {
    return this.ask((estimate) => estimate.quantile(p));
  }

  cdf(x: number): number {
    return this.ask((estimate) => estimate.cdf(x));
  }

  /** A copy of the samples. Those of two sample sets line up. */
  samples(): Float64Array {
    return this.ask(() => this.context.estimator.samples(this.node));
  }

  equals(other: Dist): boolean {
    if (this.form !== other.form) return false;
    const [a, b] = [this.node, other.node];
    if (this.shape && other.shape) return this.shape.equals(other.shape);
    if (a.kind === "samples" && b.kind === "samples") {
      return a.samples.length === b.samples.length && a.samples.every((x, i) => x === b.samples[i]);
    }
    return a === b || areAlike(a, b, this.form !== "sampleSet");
  }

  toString(): string {
    if (this.form === "pointSet") return "Point Set Distribution";
    return (this.form === "symbolic" && symbolOf(this.node)) || "Sample Set Distribution";
  }

  toJSON(): Summary {
    this.summary ??= this.ask((estimate) => {
      const { mean, stdev, p5, p50, p95, exact, standardError } = this.warned(estimate).toJSON();
      return { type: this.type, mean, stdev, p5, p50, p95, exact, standardError };
    });
    return { ...this.summary };
  }
}

/** A number as a point mass, or a distribution as it is. */
export function toDist(x: Quantity, context: Context): Dist {
  if (x instanceof Dist) return x;
  if (!Number.isFinite(x)) throw new RangeError(`a point mass needs a finite number, not ${x}`);
  return new Dist(context, "symbolic", constant(x));
}

/** One use of a quantity, as an operand for the engine. */
export const nodeOf = (x: Quantity): Operand => (x instanceof Dist ? x.use() : x);
