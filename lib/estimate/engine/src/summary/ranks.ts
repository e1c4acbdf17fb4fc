/** How many of the sorted values are below `x`, or at or below it if `withTies`. */
export function rankOf(sorted: ArrayLike<number>, x: number, withTies: boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x || (withTies && sorted[middle] === x)) low = middle + 1;
    else high = middle;
  }
  return low;
}
