// A truth that only compares one value with numbers, such as x > 1 && x <= 3, is a region of that value.
import { isComparison, isLogic, OPERATIONS } from "./operations.js";
import type { Value } from "./value.js";
import { bottomUp } from "./walk.js";

export interface Region {
  input: Value;
  /** The only places where `holds` may change, in no order. */
  cuts: number[];
  /** 1 or 0. */
  holds(x: number): number;
  steps: number;
}

/** This bounds the time of `holds`. */
const MAX_STEPS = 64;

export const regionOf: (node: Value) => Region | undefined = bottomUp(
  ({ kind, args }: Value, regions: (Region | undefined)[]) => {
    if (isComparison(kind)) {
      const [[a, b], f] = [args, OPERATIONS[kind]];
      if (b.kind === "constant")
        return { input: a, cuts: [b.value], holds: (x) => f(x, b.value), steps: 1 };
      if (a.kind === "constant")
        return { input: b, cuts: [a.value], holds: (x) => f(a.value, x), steps: 1 };
    }
    const [a, b] = [regions[0], regions.at(-1)];
    if (!(isLogic(kind) && a && b && a.input === b.input)) return undefined;
    const [f, steps] = [OPERATIONS[kind], 1 + a.steps + b.steps];
    const holds = (x: number): number => f(a.holds(x), b.holds(x));
    return steps > MAX_STEPS
      ? undefined
      : { input: a.input, cuts: [...a.cuts, ...b.cuts], holds, steps };
  },
);
