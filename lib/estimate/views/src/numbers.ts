/** A number to so many significant digits, with an exponent only if it is far from 1. */
export function rounded(x: number, digits: number = 4): string {
  const value = Number(x.toPrecision(digits));
  const size = Math.abs(value);
  return size >= 1e7 || (size > 0 && size < 1e-4) ? value.toExponential() : String(value);
}

export const percent = (share: number): string => `${rounded(100 * share, 3)}%`;

/** `count` evenly spaced numbers, with both ends. */
export function linspace(low: number, high: number, count: number): number[] {
  const step = (high - low) / (count - 1);
  return Array.from({ length: count }, (_, i) => low + i * step);
}

/** The least and the greatest. Spreading a long list into `Math.min` would overflow the stack. */
export const extent = (xs: readonly number[]): [number, number] => [
  xs.reduce((a, b) => Math.min(a, b), Infinity),
  xs.reduce((a, b) => Math.max(a, b), -Infinity),
];

export const justBelow = (x: number): number =>
  x - (Math.abs(x) * Number.EPSILON || Number.MIN_VALUE);
