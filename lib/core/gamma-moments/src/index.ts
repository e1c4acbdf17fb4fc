/** Moments and entropies of variables that are made from gamma variables. */
export { betaEntropy } from "./beta-entropy.js";
export { momentsOfExponentialPower } from "./exponential-power.js";
export { gammaEntropy } from "./gamma-entropy.js";
