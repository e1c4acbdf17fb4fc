/**
 * The least and greatest values of a Student's t variable.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(5); // => [-Infinity, Infinity]
 */
export function support(v: number): [number, number] {
  return isValid(v) ? [-Infinity, Infinity] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(5); // => true
 */
export function isValid(v: number): boolean {
  return v > 0;
}

export default support;
