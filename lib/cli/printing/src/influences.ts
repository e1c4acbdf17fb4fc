import { Dist, type Influence, type Run, sensitivity, untagged } from "@ogive/estimate-squiggle";
import { type Entry, entriesOf } from "./outline.js";

/** The inputs of the result, of each distribution in it, or else of the last one that has a name. */
export function influencesOf({ result, bindings }: Run): [label: string, Influence[]][] {
  const distsIn = (entries: Entry[]): [string, Dist][] =>
    entries
      .map(([label, value]) => [label, untagged(value)])
      .filter((entry): entry is [string, Dist] => entry[1] instanceof Dist);
  const own = result === undefined ? [] : distsIn([["", result], ...entriesOf(result)]);
  const dists = own.length > 0 ? own : distsIn(Object.entries(bindings)).slice(-1);
  return dists.map(([label, dist]) => [label, sensitivity(dist)]);
}
