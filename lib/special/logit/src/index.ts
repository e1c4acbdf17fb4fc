import { type Special, unaryOf } from "@ogive/core-unary";
import { logit as formula } from "./formula.js";

/**
 * The log-odds, ln(x / (1 − x)).
 *
 * @param x - a probability, in [0, 1]
 * @returns the log-odds, or NaN outside [0, 1]
 * @example
 * logit(0.75); // => ~1.098612
 */
export const logit: Special = unaryOf("logit", formula);

export default logit;
