/** A number to so many significant digits, with an exponent only if it is far from 1. */
export function rounded(x: number, digits: number = 4): string {
  const value = Number(x.toPrecision(digits));
  const size = Math.abs(value);
  return size >= 1e7 || (size > 0 && size < 1e-4) ? value.toExponential() : String(value);
}

/** The same, with K, M, B or T where one fits. */
export function compact(x: number, digits: number = 3): string {
  if (!(Math.abs(x) >= 1e4 && Math.abs(x) < 1e15)) return rounded(x, digits);
  return x.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: digits });
}

export const percent = (share: number): string => `${rounded(100 * share, 3)}%`;

/** `count` evenly spaced numbers, with both ends. */
export function evenly(low: number, high: number, count: number): number[] {
  const step = (high - low) / (count - 1);
  return Array.from({ length: count }, (_, i) => low + i * step);
}
