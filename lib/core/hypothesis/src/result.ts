import { checkOptions } from "@ogive/core-domain/options";
import { type Alternative, checkType, type TestOptions } from "./options.js";

export interface Finding {
  /** The name of the test. */
  method: string;
  statistic: number;
  pValue: number;
  /** Whether any value occurs more than once. */
  ties: boolean;
}

export interface PrintOptions {
  /** The number of decimals. The default is 4. */
  digits?: number;
  /** Whether to state the decision. The default is true. */
  decision?: boolean;
}

export interface TestResult extends Finding {
  alpha: number;
  /** Whether `pValue` is at most `alpha`. */
  rejected: boolean;
  alternative: Alternative;
  /** Returns a report of the test. */
  print(options?: PrintOptions): string;
}

const NULL_RELATION: Record<Alternative, string> = {
  "two-sided": "is equal to",
  less: "is nowhere below",
  greater: "is nowhere above",
};

/** The result of comparing the cdf of `x` with what the report calls `other`. */
export function resultOf(
  { method, statistic, pValue, ties }: Finding,
  { alpha, alternative }: Required<TestOptions>,
  other: string,
): TestResult {
  const rejected = pValue <= alpha;
  function print(options: PrintOptions = {}): string {
    checkOptions(options, ["digits", "decision"]);
    const { digits = 4, decision = true } = options;
    checkType("digits", digits, "number");
    checkType("decision", decision, "boolean");
    if (!(Number.isInteger(digits) && digits >= 0 && digits <= 100)) {
      throw new RangeError(`digits must be a whole number from 0 to 100, not ${digits}`);
    }
    const verdict = rejected ? "reject" : "fail to reject";
    const level = `${Number((100 * alpha).toPrecision(12))}% significance level`;
    const paragraphs = [
      method,
      `Null hypothesis: the cdf of x ${NULL_RELATION[alternative]} ${other}`,
      `    pValue: ${pValue.toFixed(digits)}\n    statistic: ${statistic.toFixed(digits)}`,
      ...(decision ? [`Decision: ${verdict} the null hypothesis at the ${level}`] : []),
    ];
    return `${paragraphs.join("\n\n")}\n`;
  }
  return { alpha, rejected, pValue, statistic, alternative, method, ties, print };
}
