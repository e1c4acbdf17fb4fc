/** Inverts distribution functions, continuous and discrete, in a bounded number of steps. */
export { type Root, rescale, rootFromLog, tailInverse } from "./continuous.js";
export * from "./crossing.js";
export * from "./deviate.js";
export * from "./discrete.js";
export * from "./line.js";
