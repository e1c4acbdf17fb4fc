/** Elementary functions, in forms that keep their digits where the plain formula loses them. */
export * from "./circular.js";
export * from "./compound.js";
export * from "./constants.js";
export * from "./exp-log.js";
