/** Poisson and binomial terms in Loader's saddle-point form, in which no large numbers cancel. */
export { binomialTerm } from "./binomial.js";
export { poissonTerm } from "./poisson.js";
