// The moments, for valid parameters. Ratios are taken first, so that no part overflows.

export function betaBinomialVariance(n: number, a: number, b: number): number {
  const sum = a + b;
  return n * (Math.min(a, b) / sum) * (Math.max(a, b) / sum) * ((sum + n) / (sum + 1));
}

export function betaBinomialSkewness(n: number, a: number, b: number): number {
  const sum = a + b;
  const asymmetry = (b - a) / Math.sqrt(Math.max(a, b)) / Math.sqrt(Math.min(a, b));
  return (
    asymmetry * (1 + n / (sum + n)) * (Math.sqrt(sum + 1) / (sum + 2)) * Math.sqrt(sum / n + 1)
  );
}

/** The handbook's formula, with its 3 cancelled by hand. */
export function betaBinomialKurtosis(n: number, a: number, b: number): number {
  const sum = a + b;
  const [damping, perTrial] = [(sum + 1) / (sum + 2), sum / (sum + 3) / n];
  const lead = damping * (perTrial * ((sum - 1) / (sum + n)) + 6 / (sum + 3));
  const rest = (5 - 4 / (sum + 2)) / (sum + 3) + damping * perTrial * (sum / (sum + n));
  return lead / (a / sum) / (b / sum) - 6 * rest;
}

/** About the variance of the log-odds of a count. Where it is small, the law is nearly normal. */
export function relativeVariance(n: number, a: number, b: number): number {
  return 1 / a + 1 / b + (2 + a / b + b / a) / n;
}
