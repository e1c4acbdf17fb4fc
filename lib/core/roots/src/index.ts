/** Inverts distribution functions, continuous and discrete, in a bounded number of steps. */
export * from "./continuous.js";
export * from "./deviate.js";
export * from "./discrete.js";
