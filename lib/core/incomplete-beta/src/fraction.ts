import { MAX_TERMS, PRECISION } from "@ogive/core-incomplete-gamma/convergence";

/**
 * I(x; a, b) over xᵃ yᵇ / (a B(a, b)), by the continued fraction of DiDonato and Morris (1992).
 * It has the shortfall a y − b x as its variable, and so loses no digits near the mean.
 */
export function lowerFraction(a: number, b: number, x: number, y: number): number {
  const shortfall = a * y - b * x;
  let before = 1 / (a + 1);
  let denominator = (shortfall + 1) * before;
  let lastDenominator = 1;
  let numerator = 1;
  let lastNumerator = 0;
  let change = 1;
  let m = 1;
  for (
    let last = 1, rising = 1;
    m < MAX_TERMS && Math.abs(change) > PRECISION * denominator * lastNumerator;
    rising = a + m++
  ) {
    const after = 1 / (a + 2 * m + 1);
    const shared = (b - m) * x * before * m;
    const inverse = 1 / (m + shared + (a + m) * after * (shortfall + 1 + m * (1 + y)));
    // In this order, no product leaves the range of doubles however large a shape is.
    const c = shared * inverse * (rising * ((a + b + m - 1) * x * before) * last);
    last = inverse;
    before = after;
    const nextDenominator = denominator + c * lastDenominator;
    const nextNumerator = numerator + c * lastNumerator;
    lastDenominator = denominator;
    lastNumerator = numerator;
    denominator = nextDenominator;
    numerator = nextNumerator;
    change *= c;
  }
  return m < MAX_TERMS ? numerator / denominator : NaN;
}
