/** The standard variates that the families' samplers are made from. */
export { cubedNormal, gammaVariate, logGammaVariate, oddsVariate } from "./gamma.js";
export * from "./normal.js";
