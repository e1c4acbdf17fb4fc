import { type Special, unaryOf } from "@ogive/core-unary";
import { erfcx as formula } from "./formula.js";

/**
 * The scaled complementary error function, e^(x²) erfc(x), which does not underflow.
 *
 * @param x - any number
 * @returns a value of at least 0
 * @example
 * erfcx(1); // => ~0.4275836
 * erfcx(1000); // => ~0.000564189
 */
export const erfcx: Special = unaryOf("erfcx", formula);

export default erfcx;
