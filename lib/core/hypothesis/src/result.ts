import { pickOptions } from "@ogive/core-domain/lenient";
import { printable } from "@ogive/core-domain/printable";
import { asFlag, optional, wholeIn } from "@ogive/core-domain/checks";
import { type Figures, linesOf, percent } from "./figures.js";
import {
  type Alternative,
  type Level,
  readOptions,
  type Sided,
  type TestOptions,
} from "./options.js";

/** A confidence interval. A one-sided one reaches to an end of the quantity's range. */
export type Interval = [low: number, high: number];

/** How unlikely the data are under the null hypothesis. */
export interface Significance {
  /** The chance of a statistic at least this extreme. */
  pValue: number;
  /** The natural logarithm of the p-value, which is right even where that underflows. */
  logPValue: number;
}

/** What every test finds. */
export interface Evidence extends Significance {
  /** The name of the test. */
  method: string;
  /** The test statistic. */
  statistic: number;
  /** Reasons to doubt the p-value. */
  warnings?: string[];
}

export interface PrintOptions {
  /** The number of decimals. The default is 4. */
  digits?: number;
  /** Whether to state the decision. The default is true. */
  decision?: boolean;
}

/** What every test returns. */
export interface TestRecord extends Evidence {
  /** The significance level. */
  alpha: number;
  /** Whether `pValue` is at most `alpha`. */
  rejected: boolean;
  /** Reasons to doubt the p-value, such as small expected counts. Usually there are none. */
  warnings: string[];
  /** Returns a report of the test. */
  print(options?: PrintOptions): string;
}

export interface SidedRecord extends TestRecord {
  /** The side of the null hypothesis that was tested for. */
  alternative: Alternative;
}

/** The record of a test of one quantity, such as a mean. */
export interface EstimateRecord extends SidedRecord {
  /** The quantity under the null hypothesis. */
  nullValue: number;
  /** Its confidence interval, at the level 1 − alpha. */
  ci: Interval;
}

/** Labels come from the data, so they must not command a terminal or start a line of their own. */
const asText = (line: string): string => printable(line.replaceAll("\n", "\\n"));

/**
 * Adds the decision and the report to what a test found.
 *
 * @param claim - the null hypothesis, in words
 * @param figures - what the report shows besides the p-value, statistic, df and interval
 */
export function recordOf<Found extends Evidence & { df?: number | number[] | null; ci?: Interval }>(
  found: Found,
  { alpha }: Level,
  claim: string,
  figures: Figures = {},
): Found & TestRecord {
  const { method, pValue, logPValue, statistic, df, ci, warnings = [] } = found;
  if (Number.isNaN(pValue)) throw new RangeError(`${method}: these data give no p-value`);
  const rejected = pValue <= alpha;
  function print(options?: PrintOptions): string {
    const { digits, decision } = readOptions(options, {
      digits: optional(wholeIn(0, 100), 4),
      decision: optional(asFlag, true),
    });
    const interval = ci && { [`${percent(1 - alpha)} confidence interval`]: ci };
    const lines = linesOf(
      { pValue, logPValue, statistic, ...(df && { df }), ...interval, ...figures },
      digits,
    );
    const verdict = `${rejected ? "reject" : "fail to reject"} the null hypothesis`;
    const paragraphs = [
      method,
      `Null hypothesis: ${asText(claim)}`,
      lines.map((line) => `    ${asText(line)}`).join("\n"),
      ...warnings.map((warning) => `Warning: ${asText(warning)}`),
      ...(decision ? [`Decision: ${verdict} at the ${percent(alpha)} significance level`] : []),
    ];
    return `${paragraphs.join("\n\n")}\n`;
  }
  return { alpha, rejected, ...found, warnings, print };
}

const RELATION: Record<Alternative, string> = {
  "two-sided": "is",
  less: "is at least",
  greater: "is at most",
};

/** The record of a test that compares the quantity called `subject` with a null value. */
export function sidedRecordOf<Found extends Evidence & { nullValue: number }>(
  found: Found,
  settings: Sided,
  subject: string,
  figures?: Figures,
): Found & SidedRecord {
  const { alternative } = settings;
  const claim = `${subject} ${RELATION[alternative]} ${found.nullValue}`;
  return recordOf({ ...found, alternative }, settings, claim, figures);
}

/** What a Kolmogorov-Smirnov test finds. */
export interface Finding extends Omit<Evidence, "logPValue"> {
  /** By default, the logarithm of `pValue`. */
  logPValue?: number;
  /** Whether any value occurs more than once. */
  ties: boolean;
}

export interface TestResult extends Pick<Finding, "ties">, SidedRecord {}

const CDF_RELATION: Record<Alternative, string> = {
  "two-sided": "is equal to",
  less: "is nowhere below",
  greater: "is nowhere above",
};

/** The result of comparing the cdf of the sample called `name` with what the report calls `other`. */
export function resultOf(
  { method, statistic, pValue, logPValue = Math.log(pValue), ties, warnings }: Finding,
  settings: Sided & TestOptions,
  other: string,
  name = "x",
): TestResult {
  const { alternative } = settings;
  const claim = `the cdf of ${name} ${CDF_RELATION[alternative]} ${other}`;
  const record = recordOf(
    { pValue, logPValue, statistic, alternative, method, ties, warnings },
    settings,
    claim,
  );
  const print = (options: PrintOptions = {}): string =>
    record.print(pickOptions(options, ["digits", "decision"]));
  return { ...record, print };
}
