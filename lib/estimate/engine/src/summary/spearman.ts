import { clamp } from "@ogive/core-domain";
import { rankingOf } from "@ogive/core-ranking";
import { correlationOf, jointOfLong } from "./joint.js";

/** Spearman's correlation of `x` with each of the others. Ties take their middle rank. */
export function rankCorrelationsOf(x: Float64Array, others: Float64Array[]): number[] {
  const { ranks } = rankingOf(x);
  return others.map((y) =>
    clamp(correlationOf(jointOfLong([ranks, rankingOf(y).ranks]), 0, 1), -1, 1),
  );
}
