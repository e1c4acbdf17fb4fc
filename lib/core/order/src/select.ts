// Quickselect (Hoare 1961).

/** A range this short is sorted by insertion. */
const SHORT = 8;

/** In a longer range than this, the pivot comes from a sample (Floyd and Rivest 1975). */
const LONG = 600;

function insertionSort(x: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = x[i];
    let j = i;
    for (; j > start && x[j - 1] > value; j--) x[j] = x[j - 1];
    x[j] = value;
  }
}

/** Puts the least value first, or the greatest last, whichever `rank` is. One pass finds it. */
function placeExtreme(x: Float64Array, start: number, end: number, rank: number): void {
  const sign = rank === start ? 1 : -1;
  let at = rank;
  for (let i = start; i < end; i++) if (sign * x[i] < sign * x[at]) at = i;
  const value = x[at];
  x[at] = x[rank];
  x[rank] = value;
}

/**
 * Moves the values below `pivot` to the front, with its equals if `ties`, and returns where they
 * end. It is Lomuto's scheme with no branch on the data, since half of those would be mispredicted.
 */
function partition(
  x: Float64Array,
  start: number,
  end: number,
  pivot: number,
  ties: boolean,
): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const value = x[i];
    x[i] = x[split];
    x[split] = value;
    split += ties ? +(value <= pivot) : +(value < pivot);
  }
  return split;
}

/** A pivot a little to the middle's side of `rank`, so that the rank lands in the smaller part. */
function pivotFor(x: Float64Array, start: number, end: number, rank: number): number {
  const length = end - start;
  if (length <= LONG) {
    const [a, b, c] = [x[start], x[rank], x[end - 1]];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
  const size = Math.floor(Math.sqrt(length));
  const sample = new Float64Array(size);
  for (let i = 0; i < size; i++) sample[i] = x[start + Math.floor(((i + 0.5) * length) / size)];
  const share = (rank - start) / length;
  const at = Math.floor(share * size + (0.5 - share) * Math.sqrt(size));
  select(sample, 0, size, at);
  return sample[at];
}

/**
 * Rearranges a range of `x`, which holds no NaN, around the value that sorting would put at `rank`.
 * After too many poor pivots it sorts, so no input is slow (Musser 1997).
 */
export function select(x: Float64Array, start: number, end: number, rank: number): void {
  for (let budget = 2 * (32 - Math.clz32(end - start)); end - start > SHORT; budget--) {
    if (rank === start || rank === end - 1) return placeExtreme(x, start, end, rank);
    if (budget === 0) return void x.subarray(start, end).sort();
    const pivot = pivotFor(x, start, end, rank);
    const split = partition(x, start, end, pivot, false);
    if (rank < split) end = split;
    else if (split > start) start = split;
    // The pivot is the least value, so its equals are in their places once they are in front.
    else if (rank < (start = partition(x, start, end, pivot, true))) return;
  }
  insertionSort(x, start, end);
}

/** Likewise for each of some distinct ranks, in rising order. */
export function selectAll(x: Float64Array, start: number, end: number, ranks: number[]): void {
  if (ranks.length === 0) return;
  const middle = ranks.length >> 1;
  select(x, start, end, ranks[middle]);
  selectAll(x, start, ranks[middle], ranks.slice(0, middle));
  selectAll(x, ranks[middle] + 1, end, ranks.slice(middle + 1));
}
