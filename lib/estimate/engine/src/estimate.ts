import { isProbability } from "@ogive/core-domain";
import type { Fit } from "./calibration/correction.js";
import { errorOf } from "./calibration/jackknife.js";
import { HEAVY_TAIL } from "./calibration/tails.js";
import type { Exact } from "./exact/exactly.js";
import { checkNumbers, type Tally } from "./summary/tally.js";

/** What a run has found. Each part is computed when it is first asked for. */
export interface Observed {
  tally(): Tally;
  /** The tally again, and the moments as exact knowledge corrects them. */
  moments(): { tally: Tally; fit?: Fit };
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
  warning?: string;
}

/** Plain samples have a heavy tail if one sample holds this share of the variance, and lies this many deviations out. */
const [HEAVY_SHARE, HEAVY_SCORE] = [0.1, 5];

/** It matters if that sample moves the mean by this share. */
const NOTICEABLE = 0.01;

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

  private get moments(): ReturnType<Observed["moments"]> {
    const moments = this.observed.moments();
    checkNumbers(moments.tally);
    return Number.isFinite(moments.fit?.means[0]) ? moments : { tally: moments.tally };
  }

  get mean(): number {
    return this.known.mean ?? this.moments.fit?.means[0] ?? this.moments.tally.mean;
  }

  /** The standard deviation. That of samples is taken over n. */
  get stdev(): number {
    if (this.known.stdev !== undefined) return this.known.stdev;
    const { tally, fit } = this.moments;
    return fit && fit.stdevs[0] >= 0 ? fit.stdevs[0] : Math.sqrt(tally.squares / this.count);
  }

  /** That of `mean`, which is 0 where that is exact. */
  get standardError(): number {
    if (this.known.mean !== undefined) return 0;
    const { tally, fit } = this.moments;
    return fit ? errorOf(fit.means) : Math.sqrt(tally.squares / this.count / (this.count - 1));
  }

  /** Why `mean` may be further off than `standardError` says, if it may. */
  get warning(): string | undefined {
    if (this.known.mean !== undefined) return undefined;
    const { tally, fit } = this.moments;
    if (fit) return fit.warning;
    const reach = Math.max(tally.mean - this.quantile(0), this.quantile(1) - tally.mean);
    const share = Math.max(HEAVY_SHARE, HEAVY_SCORE ** 2 / this.count);
    const isNoticeable = reach / this.count > NOTICEABLE * Math.abs(tally.mean);
    return isNoticeable && reach ** 2 >= share * tally.squares ? HEAVY_TAIL : undefined;
  }

  /** Whether there is a `warning`. */
  get hasHeavyTail(): boolean {
    return this.warning !== undefined;
  }

  private get whole(): Pick<Observed, "quantile" | "cdf"> {
    const exact = this.known.law ?? this.known.count;
    if (!exact) checkNumbers(this.observed.tally());
    return exact ?? this.observed;
  }

  quantile(p: number): number {
    return isProbability(p) ? this.whole.quantile(p) : NaN;
  }

  cdf(x: number): number {
    return Number.isNaN(x) ? NaN : this.whole.cdf(x);
  }

  toJSON(): Summary {
    const { mean, stdev, exact, standardError, samples, warning } = this;
    const [p5, p50, p95] = [0.05, 0.5, 0.95].map((p) => this.quantile(p));
    return {
      mean,
      stdev,
      p5,
      p50,
      p95,
      exact,
      standardError,
      samples,
      ...(warning && { warning }),
    };
  }
}
