import { factoryFrom, invalid, type Prepared } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { CDF, complement, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-t-support";
import { shapeOf } from "@ogive/dists-t-support/shape";
import { betaTails } from "@ogive/special-betainc/tails";

function prepare(v: number): Prepared<Tail> {
  if (!isValid(v)) return invalid;
  const shape = shapeOf(v);
  const tails = betaTails(0.5, shape);
  return (x, tail) => {
    const size = Math.abs(x);
    const isSmall = x > 0 === tail.upper;
    if (isSmall && tail.log) return tails(size, (2 * shape) / size, LOGSF) - Math.LN2;
    const small = tails(size, (2 * shape) / size, SF) / 2;
    return isSmall ? small : complement(small, tail);
  };
}

/**
 * The probability that a Student's t variable is at most `x`. Its square over v is a beta prime
 * variable of shapes ½ and v / 2.
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 5); // => ~0.949
 * cdf.factory(5)(2); // => ~0.949
 */
export function cdf(x: number, v: number): number {
  return prepare(v)(x, CDF);
}
cdf.factory = factoryFrom(prepare, CDF, piecewise);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 5); // => ~0.05097
 */
export function sf(x: number, v: number): number {
  return prepare(v)(x, SF);
}
sf.factory = factoryFrom(prepare, SF, piecewise);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 5); // => ~-0.05231
 */
export function logcdf(x: number, v: number): number {
  return prepare(v)(x, LOGCDF);
}
logcdf.factory = factoryFrom(prepare, LOGCDF, piecewise);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 5); // => ~-2.977
 */
export function logsf(x: number, v: number): number {
  return prepare(v)(x, LOGSF);
}
logsf.factory = factoryFrom(prepare, LOGSF, piecewise);

export default cdf;
