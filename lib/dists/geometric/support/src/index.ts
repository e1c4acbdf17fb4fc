/**
 * The least and greatest values of a geometric variable.
 *
 * @param p - probability of success, in (0, 1]
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(0.3); // => [0, Infinity]
 */
export function support(p: number): [number, number] {
  return isValid(p) ? [0, p === 1 ? 0 : Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(0.3); // => true
 */
export function isValid(p: number): boolean {
  return p > 0 && p <= 1;
}

export default support;
