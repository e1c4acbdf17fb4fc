// What the sample sets in a value mean for a run of it.
import type { Value } from "./value.js";
import { bottomUp } from "./walk.js";

const longestSet = bottomUp((node: Value, lengths: number[]): number =>
  node.kind === "samples" ? node.samples.length : lengths.reduce((a, b) => Math.max(a, b), 0),
);

/** Whether a value is built on a sample set, which has no new draws to give. */
export function holdsSamples(value: Value): boolean {
  return longestSet(value) > 0;
}

/** A run goes through a sample set a whole number of times, so that none of it counts extra. */
export function countFor(value: Value, wanted: number): number {
  const length = longestSet(value) || 1;
  return value.kind === "samples" ? length : length * Math.ceil(wanted / length);
}
