// Of a sum's draws only the first makes excursions. But any of them is as likely to lie furthest out.
// So where one lies far out, the sum counts n times if that is the first of n, and otherwise not at all
// (Asmussen and Kroese 2006, "Improved algorithms for rare event simulation with heavy tails").
import { isCount } from "@ogive/core-domain";
import type { ValueOf } from "../../graph/value.js";
import { sampleQuantile } from "../../summary/quantiles.js";
import { BLOCK } from "../kernel/layout.js";
import { samplerOf } from "../plan.js";
import { columnOf } from "../samples.js";
import { randomSumStep } from "../steps/random-sum.js";
import type { Step, Streams } from "../streams.js";

/** An excursion may raise a count past all that can be drawn. Past so many times the usual, the sum is left out. */
const MAX_COUNT_RATIO = 100;

/** A draw is far out if about this share of the sums have one, as a pilot of so many shows. */
const [FAR_SHARE, PILOT] = [0.02, 8 * BLOCK];

/** @param weights - takes each sum's weight */
export function weightedSumStep(
  node: ValueOf<"randomSum">,
  streams: Streams,
  weights: Float64Array,
): Step {
  const [usualCount, pilot] = [
    1 + sampleQuantile(columnOf(node.args[0], streams, 0, BLOCK), 0.5),
    columnOf(node.args[1], streams, 0, PILOT),
  ];
  const median = sampleQuantile(pilot, 0.5);
  const distanceOf = (x: number): number => Math.abs(x - median);
  const far = sampleQuantile(pilot.map(distanceOf), 1 - FAR_SHARE / usualCount);
  const [furthest, ties] = [new Float64Array(BLOCK), new Float64Array(BLOCK)];
  const step = randomSumStep(node, streams, samplerOf(node.args.slice(1), streams), (x, i) => {
    const distance = distanceOf(x);
    if (distance > furthest[i]) ties[i] = 0;
    if (distance >= furthest[i]) ties[i]++;
    furthest[i] = Math.max(furthest[i], distance);
  });
  return (span, out, [counts, firsts]) => {
    const usable = counts.map((n) => (isCount(n) && n <= MAX_COUNT_RATIO * usualCount ? n : 0));
    furthest.fill(0);
    step(span, out, [usable, firsts]);
    for (let i = 0; i < span.count; i++) {
      const [own, other] = [usable[i] && distanceOf(firsts[i]), furthest[i]];
      const share = own === other ? 1 / (1 + ties[i]) : Number(own > other);
      weights[span.start + i] = Math.max(own, other) > far ? usable[i] * share : 1;
      if (usable[i] !== counts[i]) out[i] = NaN;
    }
  };
}
