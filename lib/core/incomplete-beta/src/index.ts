/** The incomplete beta function and its inverse, as the tails and quantiles of a beta law. */
export { betaInverse } from "./inverse.js";
export { betaTails } from "./tails.js";
