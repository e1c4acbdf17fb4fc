/**
 * The least and greatest values of a degenerate variable.
 *
 * @param mu - the one value
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3); // => [3, 3]
 */
export function support(mu: number): [number, number] {
  return isValid(mu) ? [mu, mu] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3); // => true
 */
export function isValid(mu: number): boolean {
  return Number.isFinite(mu);
}

export default support;
