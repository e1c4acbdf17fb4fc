/** The order of a sample, the ranks of its values, and the rank of another value among them. */
export { orderOf } from "./order.js";
export { type Ranking, rankingOf, type TieMethod } from "./ranking.js";
export { rankOf } from "./search.js";
