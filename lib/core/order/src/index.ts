/** Order statistics: by selection in an array, or from a tree that values enter and leave. */
export { Multiset, SORTED } from "./multiset.js";
export { quantileIn, quantileOf, quantilesOf } from "./quantiles.js";
