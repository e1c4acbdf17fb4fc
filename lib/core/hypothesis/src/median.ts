/** The two of some sorted values whose mean is the median. They may be one and the same. */
export function middleOf(sorted: Float64Array): [below: number, above: number] {
  return [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
}

export function distancesFromMedian(sorted: Float64Array): Float64Array {
  const [below, above] = middleOf(sorted);
  // The median itself may have more digits than a double holds.
  return sorted.map((value) => Math.abs((value - below) / 2 + (value - above) / 2));
}
