import { type Special, unaryOf } from "@ogive/core-unary";
import { trigamma as formula } from "./formula.js";

/**
 * The trigamma function ψ′, the second derivative of ln Γ.
 *
 * @param x - any finite number, or Infinity
 * @returns ψ′(x), which is Infinity at the poles
 * @example
 * trigamma(1); // => ~1.6449341
 */
export const trigamma: Special = unaryOf("trigamma", formula);

export default trigamma;
