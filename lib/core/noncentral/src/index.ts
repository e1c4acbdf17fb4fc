/** Poisson mixtures of gamma and beta laws, which is what every noncentral family is. */
export { mixedDensity } from "./density.js";
export { mixedInverse } from "./inverse.js";
export { mixedTail } from "./tails.js";
