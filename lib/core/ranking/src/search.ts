/** How many of the sorted values are below `x`, or at or below it if `withTies`. */
export function rankOf(sorted: ArrayLike<number>, x: number, withTies: boolean): number {
  let rank = 0;
  // Without a branch on the data, which would be mispredicted half of the time.
  for (let left = sorted.length; left > 0; left >>= 1) {
    const half = (left + 1) >> 1;
    const y = sorted[rank + half - 1];
    rank += half & -(withTies ? +(y <= x) : +(y < x));
  }
  return rank;
}
