// Saves and merges the state of an accumulator that takes all values so far.
import type { Prefix } from "@ogive/core-running/prefix";
import {
  decode,
  type Encoded,
  encode,
  type Saved,
  savedBy,
  VERSION,
} from "@ogive/core-running/saved";

/** An accumulator's state, as plain JSON. */
export interface AccumulatorState extends Saved {
  /** How many values it has had, apart from those that were missing. */
  count: number;
  missing: number;
  summary: Encoded;
}

export function save({ settings: { summary }, state, count, missing }: Prefix): AccumulatorState {
  const saved = encode(summary.columns?.(state) ?? state);
  return { version: VERSION, statistic: summary.name, count, missing, summary: saved };
}

/** Adds the values of another accumulator, or of its saved state. A bad one changes nothing. */
export function merge(prefix: Prefix, other: unknown): void {
  const { summary } = prefix.settings;
  const model = { count: 0, missing: 0, summary: summary.columns ? [[0]] : summary.empty() };
  const saved = decode(savedBy(other, summary.name), model);
  if (summary.columns) {
    const [xs, ys = xs] = saved.summary as number[][];
    const isWhole = (column?: number[]): boolean =>
      column?.length === saved.count && !column.includes(NaN);
    if (!isWhole(xs) || !isWhole(ys)) throw new TypeError("state.summary is missing or damaged");
    xs.forEach((x, i) => summary.add(prefix.state, x, ys[i]));
  } else summary.merge(prefix.state, saved.summary);
  prefix.count += saved.count;
  prefix.missing += saved.missing;
}
