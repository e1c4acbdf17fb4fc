import {
  type Estimator,
  estimator,
  interruptible,
  type Model,
  model,
  type Operand,
  type Value as Node,
} from "@ogive/estimate-engine";
import { generator, type Rng } from "@ogive/random-generator";
import { isLimit, positionOf, type Span } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type WarningCode, Warnings } from "../warnings.js";
import { Budget } from "./budget.js";

/** How a model is sampled, and how long it may take. */
export interface Settings {
  /** How many samples to draw where there is no exact answer: 10,000 by default. */
  samples?: number;
  /** Any finite number: 1 by default. */
  seed?: number;
  /** The most seconds that the model may run for: 20 by default. */
  timeLimit?: number;
  /** Takes the lines that `inspect` writes. By default they are dropped. */
  log?: (line: string) => void;
}

/** A call in the source, with the name that its statement binds. */
export interface Site extends Span {
  label: string;
}

/** Where a source of uncertainty was made. */
export interface Origin {
  name: string;
  line: number;
}

/** Sampling this many values counts as one unit of the budget's work. */
const SAMPLES_PER_WORK = 16;

/** A stream that no source of the engine will reach. */
const OWN_STREAM = 2 ** 52;

/** Where the sources of checks are numbered from, which no model reaches. */
const CHECKS = 2 ** 40;

/** What one run shares: its settings, its sources, its samples and its budget. It knows no values. */
export class Context {
  readonly samples: number;
  readonly seed: number;
  log: (line: string) => void;
  model: Model;
  readonly estimator: Estimator;
  /** For draws that become plain numbers, such as `sample` and `List.shuffle`. */
  rng: Rng;
  readonly budget: Budget;
  readonly warnings: Warnings = new Warnings();
  /** The builtin call that is being made. */
  site: Site | undefined;
  /** Inside a branch of an uncertain condition, the truth of being in it. */
  guard: Operand | undefined;
  /** Whether a function is being called for each sample of a set. */
  isPerSample: boolean = false;
  private forChecks: [Model, Rng] | undefined;
  private isBusy = false;

  /**
   * @param firstSource - the id of the first new source, after those of any restored values
   * @param origins - where each source was made
   */
  constructor(
    settings: Settings = {},
    firstSource: number = 0,
    private readonly origins: WeakMap<Node, Site | Origin> = new WeakMap(),
  ) {
    const { samples = 10_000, seed = 1, timeLimit = LIMITS.seconds, log = () => {} } = settings;
    if (!(timeLimit > 0)) throw new RangeError(`timeLimit must be above 0, not ${timeLimit}`);
    this.estimator = estimator({ samples, seed });
    this.model = model(firstSource);
    this.rng = generator({ seed, stream: OWN_STREAM });
    this.budget = new Budget(timeLimit);
    this.samples = samples;
    this.seed = seed;
    this.log = log;
  }

  /** Warns of the builtin call that is being made, or of another place. A host's call has none. */
  warn(code: WarningCode, message: string, place: Span | undefined = this.site): void {
    if (place) this.warnings.add(code, message, place);
  }

  /** Notes that the model cuts a source off below `low`, which answers a warning of values below 0. */
  noteFloor(x: Operand, low: Operand): void {
    if (typeof x === "number" || typeof low !== "number" || low < 0) return;
    const origin = this.origins.get(x);
    if (origin && "source" in origin) this.warnings.remove("below-zero", origin);
  }

  /** A random index below `count`. */
  pick(count: number): number {
    return Math.floor(this.rng.uniform() * count);
  }

  shuffle<T extends Items>(items: T): T {
    return shuffle(items, this.rng);
  }

  /** Runs a model, or answers a later question with a new time limit. A task inside one shares it. */
  task<T>(run: () => T): T {
    if (this.isBusy) return run();
    this.budget.restart();
    this.isBusy = true;
    try {
      return interruptible((work) => this.budget.work(work / SAMPLES_PER_WORK), run);
    } finally {
      this.isBusy = false;
    }
  }

  /** A task whose result goes to the host, which may drop it. So its memory is not held against later ones. */
  aside<T>(run: () => T): T {
    const { held } = this.budget;
    this.site = undefined;
    try {
      return this.task(run);
    } finally {
      this.budget.held = held;
    }
  }

  /** Gives the fallback's result if `run` fails, unless it fails by passing a limit. */
  attempt<T>(run: () => T, fallback: (error: unknown) => T): T {
    const { depth } = this.budget;
    try {
      return run();
    } catch (error) {
      if (isLimit(error)) throw error;
      // The calls that the error left never came back to count themselves out.
      this.budget.depth = depth;
      return fallback(error);
    }
  }

  /** Runs a check with sources and draws of its own, so that those of the model stay as they are. */
  apart<T>(check: () => T): T {
    const { model: sources, rng, seed } = this;
    this.forChecks ??= [model(CHECKS), generator({ seed, stream: OWN_STREAM + 1 })];
    [this.model, this.rng] = this.forChecks;
    try {
      return check();
    } finally {
      [this.model, this.rng] = [sources, rng];
    }
  }

  /** Runs part of the model again, apart. It logs nothing, and fails past this much work. */
  trial<T>(work: number, run: () => T): T {
    const { budget, log, site } = this;
    const { ceiling, held, depth } = budget;
    budget.ceiling = Math.min(ceiling, budget.spent + work);
    this.log = () => {};
    try {
      return this.apart(run);
    } finally {
      Object.assign(budget, { ceiling, held, depth });
      [this.log, this.site] = [log, site];
    }
  }

  /** Notes where a new source comes from: from this call, or from the node that it is a copy of. */
  record(node: Node, original?: Node): Node {
    if (("id" in node || node.kind === "samples") && !this.origins.has(node)) {
      const origin = (original && this.origins.get(original)) ?? this.site;
      if (origin) this.origins.set(node, origin);
    }
    return node;
  }

  originOf(node: Node): Origin | undefined {
    const origin = this.origins.get(node);
    if (!origin || "line" in origin) return origin;
    return { name: origin.label, line: positionOf(origin.source, origin.start).line };
  }
}

/** An array or a typed array that may be changed. */
interface Items {
  length: number;
  [index: number]: unknown;
}

/** Puts items in a random order, in place (Fisher and Yates). */
export function shuffle<T extends Items>(items: T, rng: Rng): T {
  for (let i = items.length - 1; i > 0; i--) {
    const [j, item] = [Math.floor(rng.uniform() * (i + 1)), items[i]];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
