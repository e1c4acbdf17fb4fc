/** A value's mean and standard deviation. */
export interface Moments {
  mean: number;
  stdev: number;
}

/** The moments of a mixture, by the law of total variance. */
export function mixedMoments(weights: readonly number[], parts: Moments[]): Moments {
  let mean = 0;
  let stdev = 0;
  parts.forEach((part, i) => {
    if (weights[i] > 0) mean += weights[i] * part.mean;
  });
  parts.forEach((part, i) => {
    const spread = Math.hypot(part.stdev, part.mean - mean);
    if (weights[i] > 0) stdev = Math.hypot(stdev, Math.sqrt(weights[i]) * spread);
  });
  return { mean, stdev };
}

/** Those of a product of independent factors: Goodman (1960), "On the exact variance of products". */
export function productMoments(a: Moments, b: Moments): Moments {
  const stdev = Math.hypot(a.stdev * b.stdev, a.stdev * b.mean, b.stdev * a.mean);
  return { mean: a.mean * b.mean, stdev };
}

/** Those of a sum of `count` independent draws: Wald's identity, and Blackwell and Girshick's. */
export function randomSumMoments(count: Moments, each: Moments): Moments {
  const stdev = Math.hypot(
    Math.sqrt(count.mean) * each.stdev,
    count.stdev && count.stdev * each.mean,
  );
  return { mean: count.mean * each.mean, stdev };
}
