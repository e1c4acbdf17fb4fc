/** The standard variates that the families' samplers are made from. */
export * from "./gamma.js";
export * from "./normal.js";
