/** A family as a value: the class of its distributions, which also holds its functions. */
export { familyOf } from "./family.js";
export { isDistribution, isFamily } from "./guards.js";
export type { Constructor, Definition, Distribution, Family } from "./types.js";
