import { unary, type Unary } from "@ogive/core-unary";
import { gammaln as formula } from "./formula.js";

/**
 * The logarithm of the size of the gamma function, ln |Γ(x)|.
 *
 * @param x - any number
 * @returns the logarithm, which is Infinity at the poles
 * @example
 * gammaln(1000); // => ~5905.2204
 */
export const gammaln: Unary = unary("gammaln", formula);

export default gammaln;
