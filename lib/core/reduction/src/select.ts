/** A range this short is sorted outright. */
const SHORT = 32;

/** Hoare's partition: no value up to the returned index is above any value after it. */
function partition(x: Float64Array, low: number, high: number): number {
  const [a, b, c] = [x[low], x[Math.floor((low + high) / 2)], x[high]];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  let i = low - 1;
  let j = high + 1;
  while (true) {
    while (x[++i] < pivot);
    while (x[--j] > pivot);
    if (i >= j) return j;
    const held = x[i];
    x[i] = x[j];
    x[j] = held;
  }
}

/**
 * Rearranges `x`, which holds no NaN, so that each index in `ranks` has the value that sorting
 * would put there. After too many poor pivots it sorts, so no input is slow (Musser 1997).
 */
export function select(x: Float64Array, ranks: number[]): void {
  function within(low: number, high: number, candidates: number[], budget: number): void {
    const wanted = candidates.filter((rank) => rank >= low && rank <= high);
    if (wanted.length === 0) return;
    if (high - low < SHORT || budget <= 0) {
      x.subarray(low, high + 1).sort();
      return;
    }
    const split = partition(x, low, high);
    within(low, split, wanted, budget - 1);
    within(split + 1, high, wanted, budget - 1);
  }
  within(0, x.length - 1, ranks, 2 * Math.log2(x.length));
}
