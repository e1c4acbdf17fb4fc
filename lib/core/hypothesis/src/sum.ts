// Plain sums, with no compensation for rounding.

/** The sum of a term for each item. */
export function sumBy<T>(items: ArrayLike<T>, term: (item: T, i: number) => number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += term(items[i], i);
  return sum;
}

export function totalOf(values: ArrayLike<number>): number {
  return sumBy(values, (value) => value);
}

/** A sum whose terms and value are logarithms, so that none underflows. */
export class LogSum {
  private logLargest = -Number.MAX_VALUE;
  private multiple = 0;

  add(logTerm: number): void {
    if (logTerm > this.logLargest) {
      this.multiple *= Math.exp(this.logLargest - logTerm);
      this.logLargest = logTerm;
    }
    this.multiple += Math.exp(logTerm - this.logLargest);
  }

  value(): number {
    return this.logLargest + Math.log(this.multiple);
  }
}
