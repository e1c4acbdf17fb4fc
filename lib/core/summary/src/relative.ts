// A sum of terms that may be out of range, such as eˣ or 1 / x, as a multiple of its largest term.
import { sumError } from "@ogive/core-accumulate/sum";
import type { Fold } from "./summary.js";

/** The sum of `count` terms is the term of `lead`, times 1 + rest + error. */
export interface RelativeSum {
  count: number;
  lead: number;
  rest: number;
  error: number;
}

/** @param ratio - the term of `x` over the term of `lead` */
export function relativeSum(ratio: (x: number, lead: number) => number): Fold<RelativeSum> {
  function merge(a: RelativeSum, b: RelativeSum): void {
    if (b.count === 0) return;
    const share = a.lead === b.lead ? 1 : ratio(b.lead, a.lead);
    const [high, low] = a.count === 0 || Math.abs(share) > 1 ? [b, a] : [a, b];
    const scale = low.count === 0 ? 0 : high === a ? share : ratio(a.lead, b.lead);
    const added = scale * (1 + (low.rest + low.error));
    a.error = high.error + sumError(high.rest, added);
    a.rest = high.rest + added;
    a.lead = high.lead;
    a.count += b.count;
  }
  return {
    empty: () => ({ count: 0, lead: 0, rest: 0, error: 0 }),
    add: (sum, x) => merge(sum, { count: 1, lead: x, rest: 0, error: 0 }),
    merge,
  };
}
