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
