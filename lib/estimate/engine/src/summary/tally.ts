import { eachBlock, kernel } from "../sampling/kernel/kernel.js";

/** The count, mean and sum of squared deviations of some samples. */
export interface Tally {
  count: number;
  mean: number;
  squares: number;
  hasNaN: boolean;
}

export const EMPTY: Tally = { count: 0, mean: 0, squares: 0, hasNaN: false };

/** Sums the deviations from the block's first sample, so that a large mean does not cancel. */
function tallyOfBlock(count: number): Tally {
  const { first, deviations, results } = kernel();
  const origin = Number.isFinite(first[0]) ? first[0] : 0;
  let padded = count;
  while (padded % 4) first[padded++] = origin;
  deviations(padded, origin);
  const offset = results[0] / count;
  const hasNaN = Number.isNaN(offset) && first.subarray(0, count).includes(NaN);
  const squares =
    results[1] < Infinity ? Math.max(results[1] - count * offset * offset, 0) : Infinity;
  return { count, mean: origin + offset, squares, hasNaN };
}

export function tallyOf(samples: Float64Array): Tally {
  let total = EMPTY;
  eachBlock(samples, (count) => {
    total = merge(total, tallyOfBlock(count));
  });
  return total;
}

export function checkNumbers({ hasNaN }: Tally): void {
  if (!hasNaN) return;
  throw new RangeError(
    "some samples are not numbers, as from 0 / 0 or the logarithm or root of a negative number",
  );
}

/** Chan, Golub and LeVeque (1979). */
export function merge(a: Tally, b: Tally): Tally {
  if (a.count === 0) return b;
  const count = a.count + b.count;
  const [gap, share] = [b.mean - a.mean, b.count / count];
  const hasNaN = a.hasNaN || b.hasNaN;
  if (!Number.isFinite(gap)) return { count, mean: a.mean + b.mean, squares: Infinity, hasNaN };
  const squares = a.squares + b.squares + gap * gap * a.count * share;
  return { count, mean: a.mean + gap * share, squares, hasNaN };
}
