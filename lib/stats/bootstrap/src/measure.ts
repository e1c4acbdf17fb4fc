import { isArray } from "@ogive/core-strided";

/** A sample of numbers, or of rows. */
export type Items = ArrayLike<unknown>;

export type Statistic = (x: Items) => number | ArrayLike<number>;

/** The numbers that a statistic gave. It throws unless all are finite. */
function numbersOf(given: unknown, suffix = ""): number[] {
  const values: unknown[] = isArray(given) ? Array.from(given) : [given];
  for (const value of values) {
    if (Number.isFinite(value)) continue;
    const found = typeof value === "number" ? value : typeof value;
    throw new RangeError(`statistic must give a finite number, but gave ${found}${suffix}`);
  }
  return values as number[];
}

/** A statistic, which must have a value for the sample but may fail on its resamples. */
export class Measure {
  /** The statistic of the sample itself. */
  readonly estimate: number[];
  readonly givesArray: boolean;
  lastFailure: unknown;

  constructor(
    private readonly statistic: Statistic,
    x: Items,
  ) {
    const given = statistic(x);
    this.estimate = numbersOf(given, " for x");
    this.givesArray = isArray(given);
  }

  /** Writes each number of the statistic to a `row` of its column, and says whether there were any. */
  record(x: Items, columns: Float64Array[], row: number): boolean {
    const { statistic } = this;
    try {
      const values = numbersOf(statistic(x));
      if (values.length !== columns.length) {
        throw new RangeError(`statistic gave ${values.length} numbers, not ${columns.length}`);
      }
      values.forEach((value, i) => (columns[i][row] = value));
      return true;
    } catch (failure) {
      this.lastFailure = failure;
      return false;
    }
  }
}
