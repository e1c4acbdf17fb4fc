import { type Special, unaryOf } from "@ogive/core-unary";
import { expit as formula } from "./formula.js";

/**
 * The logistic function, 1 / (1 + e^(−x)): the inverse of logit.
 *
 * @param x - any number
 * @returns a value in [0, 1]
 * @example
 * expit(2); // => ~0.880797
 */
export const expit: Special = unaryOf("expit", formula);

export default expit;
