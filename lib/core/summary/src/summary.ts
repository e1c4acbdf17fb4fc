/**
 * How values are gathered in a state. No value is NaN, and their order does not matter. The fields
 * of a state are those of its saved form, so they are part of that format.
 */
export interface Fold<State> {
  empty(): State;
  /** `y` is the second value of a pair. */
  add(state: State, x: number, y: number): void;
  /** Adds the values of `other`, which stays as it was. */
  merge(state: State, other: State): void;
  /** Takes out the oldest value. Only a state that holds the values themselves can do so exactly. */
  remove?(state: State, x: number, y: number): void;
  /** For a state that is more than a record of numbers: the values that it holds, in columns. */
  columns?(state: State): number[][];
}

/** A statistic that depends on the order of its values, so that two states cannot be merged. */
export type Recurrence<State = unknown> = Pick<Summary<State>, "empty" | "add" | "value">;

/** All that the forms of a statistic need of it. It is plain data, to pass between copies of a package. */
export interface Summary<State = unknown> extends Fold<State> {
  name: string;
  value(state: State): number;
  /** The statistic of no values. The default is NaN. */
  ofNone?: number;
  isPaired?: boolean;
  /** The options of the statistic itself, which its iterator takes too. */
  options?: string[];
  /** Whether the statistic's factory was told to leave out missing values. */
  skipNaN?: boolean;
  /** The statistic in which each new value has the weight `alpha`, and all before it the rest. */
  exponential?(alpha: number): Recurrence;
  slider?(window: number): Slider;
}

/**
 * A tuned loop for full windows. The data are cut into blocks of a window's length, so that each
 * window is a suffix of one block and a prefix of the next (van Herk 1992). Like a kernel, it leaves
 * its rare cases as NaN, and the summary works those out.
 */
export interface Slider {
  /** Begins the block at `x[start]`, by gathering each suffix of the block before it. */
  open(x: Float64Array, start: number): void;
  /** Goes on through that block, and writes to `y` the statistic of the window that ends at each index. */
  slide(x: Float64Array, y: Float64Array, from: number, to: number): void;
}

/** The fold of `term` of each value. */
export function ofTerms<State>(fold: Fold<State>, term: (x: number) => number): Fold<State> {
  return { ...fold, add: (state, x) => fold.add(state, term(x), 0) };
}
