// What the sample sets in a value mean for a run of it.
import type { Value } from "./value.js";
import { bottomUp } from "./walk.js";

const longestSet = bottomUp((node: Value, lengths: number[]): number =>
  node.kind === "samples" ? node.samples.length : lengths.reduce((a, b) => Math.max(a, b), 0),
);

const shortestPaired = bottomUp((node: Value, lengths: number[]): number =>
  node.kind === "samples" && node.paired
    ? node.samples.length
    : lengths.reduce((a, b) => Math.min(a, b), Infinity),
);

/** The fewest samples that may stand for a longer set. */
export const FEWEST_PAIRED: number = 1000;

/** Whether the start of a set is unlike the rest, by six standard errors, as in sorted data. */
function isOrdered(samples: Float64Array): boolean {
  const [start, rest] = [samples.subarray(0, FEWEST_PAIRED), samples.subarray(FEWEST_PAIRED)];
  const middle = start.toSorted()[start.length >> 1];
  const shareBelow = (xs: Float64Array): number =>
    xs.reduce((count, x) => count + Number(x <= middle), 0) / xs.length;
  return (
    Math.abs(shareBelow(start) - shareBelow(rest)) >
    3 * Math.sqrt(1 / start.length + 1 / rest.length)
  );
}

const longestOrdered = bottomUp((node: Value, lengths: number[]): number =>
  node.kind === "samples" && isOrdered(node.samples)
    ? node.samples.length
    : lengths.reduce((a, b) => Math.max(a, b), 0),
);

/** Whether a value is built on a sample set, which has no new draws to give. */
export function holdsSamples(value: Value): boolean {
  return longestSet(value) > 0;
}

/** Whether a value is computed from lists alone, so that it has just the moments of its samples. */
export const isData: (node: Value) => boolean = bottomUp(
  (node: Value, args: boolean[]): boolean =>
    args.every(Boolean) && !("id" in node) && !(node.kind === "samples" && node.means),
);

/**
 * How many samples a run of these values has. It ends with a paired set, unless that would cut
 * ordered data short. Otherwise it goes through its longest set a whole number of times.
 */
export function countFor(values: readonly Value[], wanted: number): number {
  const longest = values.reduce((most, value) => Math.max(most, longestSet(value)), 1);
  const paired = values.reduce((least, value) => Math.min(least, shortestPaired(value)), Infinity);
  if (paired === longest) return paired;
  if (paired < longest && values.every((value) => longestOrdered(value) <= paired)) return paired;
  const isBare = values.every(
    (value) => value.kind === "samples" && value.samples.length === longest,
  );
  return isBare ? longest : longest * Math.ceil(wanted / longest);
}
