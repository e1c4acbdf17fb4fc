/**
 * The least and greatest values of a studentized range variable.
 *
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(3, 10); // => [0, Infinity]
 */
export function support(r: number, v: number): [number, number] {
  return isValid(r, v) ? [0, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(3, 10); // => true
 */
export function isValid(r: number, v: number): boolean {
  return r >= 2 && r < Infinity && v > 0;
}

export default support;
