import { isProbability } from "@ogive/core-domain";
import { checkOptions } from "@ogive/core-domain/options";

const ALTERNATIVES = ["two-sided", "less", "greater"] as const;

/** How the cdf of `x` may differ from the other: either way, by lying below it, or above it. */
export type Alternative = (typeof ALTERNATIVES)[number];

export interface TestOptions {
  /** The significance level, in [0, 1]. The default is 0.05. */
  alpha?: number;
  /** Whether the data are in ascending order already, which saves sorting them. */
  sorted?: boolean;
  /** The default is `"two-sided"`. */
  alternative?: Alternative;
}

export function checkType(name: string, value: unknown, type: string): void {
  const found = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (found !== type) throw new TypeError(`${name} must be of type ${type}, not ${found}`);
}

/** Checks the options, and fills in the defaults. */
export function settingsOf(options: TestOptions = {}): Required<TestOptions> {
  checkOptions(options, ["alpha", "sorted", "alternative"]);
  const { alpha = 0.05, sorted = false, alternative = "two-sided" } = options;
  checkType("alpha", alpha, "number");
  checkType("sorted", sorted, "boolean");
  checkType("alternative", alternative, "string");
  if (!isProbability(alpha)) throw new RangeError(`alpha must be in [0, 1], not ${alpha}`);
  if (!ALTERNATIVES.includes(alternative)) {
    throw new RangeError(
      `alternative must be one of ${ALTERNATIVES.join(", ")}, not "${alternative}"`,
    );
  }
  return { alpha, sorted, alternative };
}
