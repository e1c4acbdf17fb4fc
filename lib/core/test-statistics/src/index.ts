/** Statistics that several tests are built on: analyses of variance and scores, and Pearson's two. */
export { classical, welch } from "./anova.js";
export { discrepancy, independence } from "./chi-square.js";
export { pearsonTest } from "./correlation.js";
export { scoreTest } from "./scores.js";
