import { type Estimator, estimator, type Model, model } from "@ogive/estimate-engine";
import { generator, type Rng } from "@ogive/random-generator";
import type { Span } from "../errors.js";
import { LIMITS } from "../limits.js";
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

/** A stream that no source of the engine will reach. */
const OWN_STREAM = 2 ** 52;

/** What one run shares: its settings, its sources, its samples and its budget. */
export class Context {
  readonly samples: number;
  readonly seed: number;
  readonly log: (line: string) => void;
  readonly model: Model;
  readonly estimator: Estimator;
  /** For draws that become plain numbers, such as `sample` and `List.shuffle`. */
  readonly rng: Rng;
  readonly budget: Budget;
  /** The builtin call that is being made. */
  site: Site | undefined;

  /** @param firstSource - the id of the first new source, after those of any restored values */
  constructor(settings: Settings = {}, firstSource: number = 0) {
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

  /** A random index below `count`. */
  pick(count: number): number {
    return Math.floor(this.rng.uniform() * count);
  }

  /** Puts items in a random order, in place (Fisher and Yates). */
  shuffle<T extends { length: number; [index: number]: unknown }>(items: T): T {
    for (let i = items.length - 1; i > 0; i--) {
      const [j, item] = [this.pick(i + 1), items[i]];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}
