import { type Special, unaryOf } from "@ogive/core-unary";
import { erfc as formula } from "./formula.js";

/**
 * The complementary error function, 1 − erf(x), with its digits kept where it is small.
 *
 * @param x - any number
 * @returns a value in [0, 2]
 * @example
 * erfc(1); // => ~0.1572992
 * erfc(20); // => ~5.395866e-176
 */
export const erfc: Special = unaryOf("erfc", formula);

export default erfc;
