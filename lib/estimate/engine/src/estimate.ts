import { isProbability } from "@ogive/core-domain";
import type { Exact } from "./exact/exactly.js";
import type { Tally } from "./summary/tally.js";

/** What a run has found. Each part is computed when it is first asked for. */
export interface Observed {
  tally(): Tally;
  quantile(p: number): number;
  cdf(x: number): number;
}

/** An estimate as plain data. */
export interface Summary {
  mean: number;
  stdev: number;
  p5: number;
  p50: number;
  p95: number;
  exact: boolean;
  standardError: number;
  samples: number;
}

/** The answers about one value. Each is exact if it can be, and is otherwise sampled on demand. */
export class Estimate {
  /**
   * @param known - what is known exactly
   * @param observed - what sampling finds
   * @param count - how many samples that takes
   */
  constructor(
    private readonly known: Exact,
    private readonly observed: Observed,
    private readonly count: number,
  ) {}

  /** Whether the whole distribution is exact. The mean and deviation may be so even if it is not. */
  get exact(): boolean {
    return this.known.law !== undefined;
  }

  /** How many samples stand behind the answers that are not exact. */
  get samples(): number {
    return this.exact ? 0 : this.count;
  }

  get mean(): number {
    return this.known.mean ?? this.observed.tally().mean;
  }

  /** The standard deviation. That of samples is taken over n. */
  get stdev(): number {
    return this.known.stdev ?? Math.sqrt(this.observed.tally().squares / this.count);
  }

  /** The standard error of `mean`, which is 0 where the mean is exact. */
  get standardError(): number {
    if (this.known.mean !== undefined) return 0;
    return Math.sqrt(this.observed.tally().squares / this.count / (this.count - 1));
  }

  quantile(p: number): number {
    return isProbability(p) ? (this.known.law ?? this.observed).quantile(p) : NaN;
  }

  cdf(x: number): number {
    return Number.isNaN(x) ? NaN : (this.known.law ?? this.observed).cdf(x);
  }

  toJSON(): Summary {
    const { mean, stdev, exact, standardError, samples } = this;
    const [p5, p50, p95] = [0.05, 0.5, 0.95].map((p) => this.quantile(p));
    return { mean, stdev, p5, p50, p95, exact, standardError, samples };
  }
}
