import type { Input } from "@ogive/core-strided";
import { orderOf } from "./order.js";

/** Which ranks equal values get. */
export type TieMethod = "average" | "min" | "max" | "dense" | "ordinal";

/** The rank at a sorted `place`, in the `run`th run of equal values, which fills [start, end). */
type Rule = (start: number, end: number, run: number, place: number) => number;

const RULES: Record<TieMethod, Rule> = {
  average: (start, end) => (start + 1 + end) / 2,
  min: (start) => start + 1,
  max: (_start, end) => end,
  dense: (_start, _end, run) => run,
  ordinal: (_start, _end, _run, place) => place + 1,
};

export interface Ranking {
  /** The rank of each value, from 1. */
  ranks: Float64Array;
  /** The indices, from the least value up. */
  order: Int32Array;
  /** The length of each run of two or more equal values. */
  ties: number[];
}

/** Ranks numbers, none of which is NaN. Their `order` may be known already. */
export function rankingOf(
  x: Input,
  method: TieMethod = "average",
  order: Int32Array = orderOf(x),
): Ranking {
  const [n, rule] = [x.length, RULES[method]];
  const ranks = new Float64Array(n);
  const ties: number[] = [];
  for (let start = 0, end = 1, run = 1; start < n; start = end++, run++) {
    while (end < n && x[order[end]] === x[order[start]]) end++;
    for (let place = start; place < end; place++)
      ranks[order[place]] = rule(start, end, run, place);
    if (end - start > 1) ties.push(end - start);
  }
  return { ranks, order, ties };
}
