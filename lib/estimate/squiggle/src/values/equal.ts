import { Dist } from "../distributions/dist.js";
import type { Budget } from "../evaluation/budget.js";
import {
  Dict,
  Display,
  Domain,
  Duration,
  Instant,
  isList,
  sizeOf,
  untagged,
  type Value,
} from "./value.js";

type Pair = [Value, Value | undefined];

/** The pairs of parts that must be equal for two values to be, or undefined if they cannot be. */
function partsToCompare(a: Value, b: Value): Pair[] | undefined {
  if (isList(a) && isList(b) && a.length === b.length) return a.map((item, i) => [item, b[i]]);
  if (a instanceof Dict && b instanceof Dict && a.size === b.size) {
    return [...a].map(([key, value]) => [value, b.get(key)]);
  }
  if (a instanceof Instant && b instanceof Instant) return [[a.ms, b.ms]];
  if (a instanceof Duration && b instanceof Duration) return [[a.ms, b.ms]];
  if (a instanceof Domain && b instanceof Domain)
    return [
      [
        [a.min, a.max],
        [b.min, b.max],
      ],
    ];
  if (a instanceof Display && b instanceof Display) {
    return [
      [
        [a.type, a.kind, a.fields],
        [b.type, b.kind, b.fields],
      ],
    ];
  }
  return a instanceof Dist && b instanceof Dist && a.equals(b) ? [] : undefined;
}

/** Equality by content, without tags. A function equals only itself. */
export function areEqual(first: Value, second: Value, budget: Budget): boolean {
  if (typeof first !== "object" && typeof second !== "object") return first === second;
  const pending: Pair[] = [[first, second]];
  // A part that is reused at many levels is compared once.
  const compared = new Map<Value, Value>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (pair[1] === undefined) return false;
    if (sizeOf(pair[0]) !== sizeOf(pair[1])) return false;
    const [a, b] = [untagged(pair[0]), untagged(pair[1])];
    if (a === b || compared.get(a) === b) continue;
    const parts = partsToCompare(a, b);
    if (!parts) return false;
    budget.work(1 + parts.length);
    compared.set(a, b);
    for (const part of parts) pending.push(part);
  }
  return true;
}
