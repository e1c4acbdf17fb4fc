// The support of a mixed distribution. Its points and its segments are separate layers, as masses and
// densities are: a segment does not cover a point.
import { wordsOf } from "../evaluation/memory.js";
import { type Dict, dictOf } from "../values/value.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { partsOf } from "./display-parts.js";
import { number, pair, record } from "./types.js";

type Segment = [number, number];
type MixedSet = { points: number[]; segments: Segment[] };

/** Whether something is in a result, given whether it is in each of two sets. */
type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

const EITHER: Rule = (a, b) => a || b;
const ONLY_FIRST: Rule = (a, b) => a && !b;
const EMPTY: MixedSet = { points: [], segments: [] };

/** Sweeps along the line, counting the segments of each set that are open. */
function combineSegments(sets: [Segment[], Segment[]], rule: Rule): Segment[] {
  const ends = sets
    .flatMap((segments, set) =>
      segments.flatMap(([low, high]) => {
        if (!(low <= high))
          throw new RangeError(`a segment runs from low to high, not ${low} to ${high}`);
        return [
          { x: low, set, change: 1 },
          { x: high, set, change: -1 },
        ];
      }),
    )
    .toSorted((a, b) => a.x - b.x);
  const open = [0, 0];
  const result: Segment[] = [];
  let start: number | undefined;
  ends.forEach(({ x, set, change }, i) => {
    open[set] += change;
    if (ends[i + 1]?.x === x) return;
    if (rule(open[0] > 0, open[1] > 0)) start ??= x;
    else if (start !== undefined) {
      result.push([start, x]);
      start = undefined;
    }
  });
  return result;
}

function combine(a: MixedSet, b: MixedSet, rule: Rule): MixedSet {
  const [first, second] = [new Set(a.points), new Set(b.points)];
  return {
    points: [...new Set([...first, ...second])].filter((x) => rule(first.has(x), second.has(x))),
    segments: combineSegments([a.segments, b.segments], rule),
  };
}

const isEmpty = ({ points, segments }: MixedSet): boolean => points.length + segments.length === 0;

const mixedSet = record({ points: partsOf(number), segments: partsOf(pair(number, number)) });

function operation(rule: Rule): Signature {
  return on("a, b => Dict", [mixedSet, mixedSet], ([a, b], { budget }): Dict => {
    const result = combine(a, b, rule);
    budget.allocate(result.points.length + result.segments.length * wordsOf([0, 0]));
    return dictOf(result);
  });
}

/** A relation holds where nothing fits the rule for its exceptions. */
function relation(exception: Rule): Signature {
  return on("a, b => Boolean", [mixedSet, mixedSet], ([a, b]) => isEmpty(combine(a, b, exception)));
}

function extreme(choose: (a: number, b: number) => number): Signature {
  return on("set => Number", [mixedSet], ([given]) => {
    const set = combine(given, EMPTY, EITHER);
    if (isEmpty(set)) throw new RangeError("the set is empty");
    return [...set.points, ...set.segments.flat()].reduce((a, b) => choose(a, b));
  });
}

const A = "{points: [1, 2], segments: [[3, 6]]}";
const B = "{points: [2], segments: [[4, 5]]}";

export const mixedSets: Declaration[] = [
  declare(
    "MixedSet.union",
    "What is in either set.",
    `MixedSet.union(${B}, {points: [9], segments: [[5, 7]]}) // {points: [2, 9], segments: [[4, 7]]}`,
    operation(EITHER),
  ),
  declare(
    "MixedSet.intersection",
    "What is in both sets.",
    `MixedSet.intersection(${A}, ${B}) // ${B}`,
    operation((a, b) => a && b),
  ),
  declare(
    "MixedSet.difference",
    "What is in a but not in b.",
    `MixedSet.difference(${A}, ${B}) // {points: [1], segments: [[3, 4], [5, 6]]}`,
    operation(ONLY_FIRST),
  ),
  declare(
    "MixedSet.isSubsetOf",
    "Whether b has all of a's points, and b's segments cover a's.",
    `MixedSet.isSubsetOf(${B}, ${A}) // true`,
    relation(ONLY_FIRST),
  ),
  declare(
    "MixedSet.isSupersetOf",
    "Whether b is a subset of a.",
    `MixedSet.isSupersetOf(${B}, ${A}) // false`,
    relation((a, b) => b && !a),
  ),
  declare(
    "MixedSet.isEqual",
    "Whether each set is a subset of the other.",
    `MixedSet.isEqual(${A}, ${B}) // false`,
    relation((a, b) => a !== b),
  ),
  declare(
    "MixedSet.isEmpty",
    "Whether a set has no points and no segments.",
    "MixedSet.isEmpty({points: [], segments: []}) // true",
    on("set => Boolean", [mixedSet], ([set]) => isEmpty(set)),
  ),
  declare(
    "MixedSet.min",
    "The least number in a set.",
    `MixedSet.min(${A}) // 1`,
    extreme(Math.min),
  ),
  declare(
    "MixedSet.max",
    "The greatest number in a set.",
    `MixedSet.max(${A}) // 6`,
    extreme(Math.max),
  ),
];
