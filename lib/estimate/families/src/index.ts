/** Every family of the library, for a tool that must find any of them by its name. */
import type { Family } from "@ogive/random-family";
import { CLASSES } from "./families.js";

/**
 * The class of each family, by the name that the umbrella's `dists` has for it.
 *
 * @example
 * families.negativeBinomial.parameterNames; // => ["r", "p"]
 */
export const families: Readonly<Record<string, Family>> = CLASSES;
