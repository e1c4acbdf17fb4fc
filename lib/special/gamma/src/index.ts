import { type Special, unaryOf } from "@ogive/core-unary";
import { gamma as formula } from "./formula.js";

/**
 * The gamma function, which is (x − 1)! at the positive integers.
 *
 * @param x - any number but a negative integer
 * @returns Γ(x): an infinity at ±0, and NaN at the other poles
 * @example
 * gamma(5); // => 24
 * gamma(0.5); // => ~1.7724539
 */
export const gamma: Special = unaryOf("gamma", formula);

export default gamma;
