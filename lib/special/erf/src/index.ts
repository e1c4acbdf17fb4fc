import { type Special, unaryOf } from "@ogive/core-unary";
import { erf as formula } from "./formula.js";

/**
 * The error function, (2 / √π) ∫ e^(−t²) dt from 0 to `x`.
 *
 * @param x - any number
 * @returns a value in [−1, 1]
 * @example
 * erf(1); // => ~0.8427008
 * erf.strided(2, [0, Infinity], 1, [9, 9], 1); // => [0, 1]
 */
export const erf: Special = unaryOf("erf", formula);

export default erf;
