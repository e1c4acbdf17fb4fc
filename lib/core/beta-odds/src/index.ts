/** The odds of a beta variable, which the beta prime and F families are multiples of. */
export { oddsDensity } from "./density.js";
