import { type Special, unaryOf } from "@ogive/core-unary";
import { erfinv as formula } from "./formula.js";

/**
 * The inverse of the error function.
 *
 * @param x - a number in [−1, 1]
 * @returns the y with erf(y) = x, or NaN outside [−1, 1]
 * @example
 * erfinv(0.5); // => ~0.4769363
 * erfinv.strided(3, [-1, 0, 2], 1, [9, 9, 9], 1); // => [-Infinity, 0, NaN]
 * erfinv.factory({ onInvalid: "throw" })(0.8); // => ~0.9061938
 */
export const erfinv: Special = unaryOf("erfinv", formula);

export default erfinv;
