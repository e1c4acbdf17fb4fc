import { type Special, unaryOf } from "@ogive/core-unary";
import { factorial as formula } from "./formula.js";

/**
 * The factorial x!, which is Γ(x + 1).
 *
 * @param x - any number but a negative integer
 * @returns x!, correctly rounded at the integers, or NaN at the poles
 * @example
 * factorial(10); // => 3628800
 * factorial(0.5); // => ~0.8862269
 */
export const factorial: Special = unaryOf("factorial", formula);

export default factorial;
