export interface Accumulator {
  add(x: number): void;
  /** The statistic of the values so far. */
  value(): number;
}
