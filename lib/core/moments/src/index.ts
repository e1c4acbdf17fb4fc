/** The call forms of a family's moments, and ways to find those that have no stable formula. */
export * from "./entropy.js";
export * from "./forms.js";
export * from "./numeric.js";
export * from "./deprecated.js";
