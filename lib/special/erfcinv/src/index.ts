import { type Special, unaryOf } from "@ogive/core-unary";
import { erfcinv as formula } from "./formula.js";

/**
 * The inverse of the complementary error function.
 *
 * @param x - a number in [0, 2]
 * @returns the y with erfc(y) = x, or NaN outside [0, 2]
 * @example
 * erfcinv(0.5); // => ~0.4769363
 * erfcinv(1e-100); // => ~15.065575
 */
export const erfcinv: Special = unaryOf("erfcinv", formula);

export default erfcinv;
