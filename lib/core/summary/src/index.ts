/** A statistic as a summary: an empty state, add a value, merge two states, read the result. */
export { ofList } from "./list.js";
export { type Fold, ofTerms, type Recurrence, type Slider, type Summary } from "./summary.js";
