import { type Special, unaryOf } from "@ogive/core-unary";
import { gammaln as formula } from "./formula.js";

/**
 * The logarithm of the size of the gamma function, ln |Γ(x)|.
 *
 * @param x - any number
 * @returns the logarithm, which is Infinity at the poles
 * @example
 * gammaln(1000); // => ~5905.2204
 */
export const gammaln: Special = unaryOf("gammaln", formula);

export default gammaln;
