/** The incomplete gamma function and its inverse, as the tails and quantiles of a gamma law. */
export { gammaInverse } from "./inverse.js";
export { gammaTails } from "./tails.js";
