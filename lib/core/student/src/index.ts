/** Student's t distribution for numbers, as the t families and the tests use it. */
export { studentQuantile } from "./quantile.js";
export { studentTails } from "./tails.js";
