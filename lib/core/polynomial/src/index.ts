/** Polynomials from tables of coefficients, lowest power first. */

/**
 * Horner's rule in x² over pairs of terms, which halves the chain of dependent operations.
 *
 * @param x - argument
 * @param table - an even number of coefficients
 * @example
 * polynomial(2, [1, 0, 3, 0]); // => 13
 */
export function polynomial(x: number, table: number[]): number {
  const square = x * x;
  let i = table.length - 2;
  let sum = table[i] + x * table[i + 1];
  for (i -= 2; i >= 0; i -= 2) sum = sum * square + (table[i] + x * table[i + 1]);
  return sum;
}

/**
 * The ratio of two polynomials.
 *
 * @example
 * rational(2, [1, 1], [0, 2]); // => 0.75
 */
export function rational(x: number, top: number[], bottom: number[]): number {
  return polynomial(x, top) / polynomial(x, bottom);
}

function chordSlope(x: number, y: number, table: number[]): number {
  let value = 0;
  let slope = 0;
  for (let i = table.length - 1; i >= 0; i--) {
    slope = slope * y + value;
    value = value * x + table[i];
  }
  return slope;
}

/**
 * The divided difference (R(x) − R(y)) / (x − y) of a ratio, which keeps its digits as y nears x.
 *
 * @example
 * rationalSlope(2, 2, [1, 0], [0, 1]); // => -0.25
 */
export function rationalSlope(x: number, y: number, top: number[], bottom: number[]): number {
  const rise = chordSlope(x, y, top) - rational(x, top, bottom) * chordSlope(x, y, bottom);
  return rise / polynomial(y, bottom);
}
