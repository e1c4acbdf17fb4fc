/** The error of Stirling's formula, and ratios of gamma functions that keep their digits. */
export { stirlingError } from "./error.js";
export { logGammaRatio } from "./ratio.js";
