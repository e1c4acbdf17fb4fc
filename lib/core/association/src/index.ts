/** Correlations of paired values, by Pearson, Spearman and Kendall, and the line that fits them. */
export { kendall, spearman } from "./by-rank.js";
export { lineFitOf, pearson } from "./pairs.js";
