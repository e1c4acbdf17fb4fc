import { type Forms, formsOf } from "@ogive/core-factory";
import { betaln as formula } from "./formula.js";

/**
 * The logarithm of the beta function, ln(Γ(a) Γ(b) / Γ(a + b)).
 *
 * @param a - a number, at least 0
 * @param b - a number, at least 0
 * @returns the logarithm, or NaN where an argument is negative
 * @example
 * betaln(2, 3); // => ~-2.484907
 * betaln.factory(1e9)(2); // => ~-41.44653
 */
export const betaln: Forms<[a: number, b: number]> = formsOf((a, b) => formula(a, b));

export default betaln;
