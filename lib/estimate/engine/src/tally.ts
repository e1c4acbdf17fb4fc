/** The count, mean and sum of squared deviations of some samples. */
export interface Tally {
  count: number;
  mean: number;
  squares: number;
}

export const EMPTY: Tally = { count: 0, mean: 0, squares: 0 };

/** Sums the deviations from the first sample, which is near enough to the mean to lose no digits that matter. */
export function tallyOf(samples: Float64Array): Tally {
  const count = samples.length;
  const origin = Number.isFinite(samples[0]) ? samples[0] : 0;
  // Two chains of additions run side by side. The first sample adds nothing if it is left out.
  let [sum, otherSum, squares, otherSquares] = [0, 0, 0, 0];
  if (count % 2) [sum, squares] = [samples[0] - origin, (samples[0] - origin) ** 2];
  for (let i = count % 2; i < count; i += 2) {
    const a = samples[i] - origin;
    const b = samples[i + 1] - origin;
    sum += a;
    otherSum += b;
    squares += a * a;
    otherSquares += b * b;
  }
  const offset = (sum + otherSum) / count;
  if (Number.isNaN(offset) && samples.some(Number.isNaN)) {
    throw new RangeError(
      "some samples are not numbers, as from 0 / 0 or the logarithm or root of a negative number",
    );
  }
  const spread = squares + otherSquares;
  const isFinite = spread < Infinity;
  return {
    count,
    mean: origin + offset,
    squares: isFinite ? Math.max(spread - count * offset * offset, 0) : spread,
  };
}

/** Chan, Golub and LeVeque (1979). */
export function merge(a: Tally, b: Tally): Tally {
  if (a.count === 0) return b;
  const count = a.count + b.count;
  const [gap, share] = [b.mean - a.mean, b.count / count];
  if (!Number.isFinite(gap)) return { count, mean: a.mean + b.mean, squares: Infinity };
  const squares = a.squares + b.squares + gap * gap * a.count * share;
  return { count, mean: a.mean + gap * share, squares };
}
