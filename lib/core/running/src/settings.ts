// The options that every running form shares.
import { asPositive, numberThat, optional, wholeIn } from "@ogive/core-domain/checks";
import { checkFlag, checkOptions, typeOf } from "@ogive/core-domain/options";
import { ofList, type Summary } from "@ogive/core-summary";

/** One of ours that gives a number, what its factory returns, or any other function of an array. */
export type Statistic = (x: number[]) => number;

/** A statistic of paired values, such as `covariance`. */
export type PairStatistic = (x: number[], y: number[]) => number;

/** A statistic of single values or of pairs. */
export type AnyStatistic = Statistic | PairStatistic;

export interface RunningOptions {
  /** Takes the last so many values, at most 1,000,000. By default it takes all so far. */
  window?: number;
  /** Takes exponential weights, in which each new value has this share: above 0, and at most 1. */
  alpha?: number;
  /** Takes exponential weights that halve over so many values. */
  halfLife?: number;
  /** The result is NaN until there are so many values. The default is 1. */
  minCount?: number;
  /** Whether a missing value only keeps its place. By default the result is NaN while it counts. */
  skipNaN?: boolean;
}

/** The names of those options. */
export const RUNNING_OPTIONS: string[] = ["window", "alpha", "halfLife", "minCount", "skipNaN"];

/** A window may keep a state for each of its values. */
const MAX_WINDOW = 1_000_000;

/** The options, checked, with the summary that they are for. */
export interface Settings {
  summary: Summary;
  window?: number;
  alpha?: number;
  minCount: number;
  skipNaN: boolean;
}

/** The summary that the statistic carries, or else one that calls it. */
export function summaryOf(statistic: AnyStatistic): Summary {
  if (typeof statistic !== "function") {
    throw new TypeError(`statistic must be a function such as mean, not ${typeOf(statistic)}`);
  }
  return (statistic as { summary?: Summary }).summary ?? ofList("this function", statistic);
}

/** Checks the options, which may also be the form's `own`. */
export function settingsOf(
  statistic: AnyStatistic,
  options: RunningOptions,
  own: string[],
): Settings {
  const summary = summaryOf(statistic);
  checkOptions(options, [...RUNNING_OPTIONS, ...own]);
  const { window, alpha, halfLife, minCount = 1, skipNaN = summary.skipNaN ?? false } = options;
  optional(wholeIn(1, MAX_WINDOW))("window", window);
  optional(numberThat((share) => share > 0 && share <= 1, "above 0 and at most 1"))("alpha", alpha);
  optional(asPositive)("halfLife", halfLife);
  wholeIn(0, window ?? Number.MAX_SAFE_INTEGER)("minCount", minCount);
  checkFlag("skipNaN", skipNaN);
  if ([window, alpha, halfLife].filter((each) => each !== undefined).length > 1) {
    throw new TypeError("give only one of window, alpha and halfLife");
  }
  if ((alpha ?? halfLife) && !summary.exponential) {
    throw new TypeError(`${summary.name} takes no exponential weights: give it a window`);
  }
  const share = halfLife ? -Math.expm1(-Math.LN2 / halfLife) : alpha;
  return { summary, window, alpha: share, minCount, skipNaN };
}
