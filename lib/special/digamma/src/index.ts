import { type Special, unaryOf } from "@ogive/core-unary";
import { digamma as formula } from "./formula.js";

/**
 * The digamma function ψ, the derivative of ln Γ.
 *
 * @param x - any number but a negative integer
 * @returns ψ(x): an infinity at ±0, and NaN at the other poles
 * @example
 * digamma(1); // => ~-0.5772157
 */
export const digamma: Special = unaryOf("digamma", formula);

export default digamma;
