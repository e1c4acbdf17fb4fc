import { asFlag, optional, wholeIn } from "./checks.js";
import {
  type Alternative,
  type Level,
  readOptions,
  type Sided,
  type TestOptions,
} from "./options.js";

/** A confidence interval. A one-sided one reaches to an end of the quantity's range. */
export type Interval = [low: number, high: number];

/** What every test finds. */
export interface Evidence {
  /** The name of the test. */
  method: string;
  /** The test statistic. */
  statistic: number;
  /** The probability, under the null hypothesis, of a statistic at least this extreme. */
  pValue: number;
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

/** What a report lists, by label: numbers, lists of them, or further figures on one line. */
export interface Figures {
  [label: string]: number | number[] | Figures;
}

/** To `digits` decimals, with an exponent where that would leave only zeros. */
function decimal(value: number, digits: number): string {
  const isSmall = value !== 0 && Math.abs(value) < 10 ** -digits;
  return isSmall ? value.toExponential(digits) : value.toFixed(digits);
}

function linesOf(figures: Figures, digits: number): string[] {
  return Object.entries(figures).map(([label, value]) => {
    const show = (each: number): string =>
      label === "df" && Number.isInteger(each) ? `${each}` : decimal(each, digits);
    if (typeof value === "number") return `${label}: ${show(value)}`;
    if (Array.isArray(value)) return `${label}: [${value.map(show).join(", ")}]`;
    return `${label}: ${linesOf(value, digits).join(", ")}`;
  });
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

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
  const { method, pValue, statistic, df, ci } = found;
  if (Number.isNaN(pValue)) throw new RangeError(`${method}: these data give no p-value`);
  const rejected = pValue <= alpha;
  function print(options?: PrintOptions): string {
    const { digits, decision } = readOptions(options, {
      digits: optional(wholeIn(0, 100), 4),
      decision: optional(asFlag, true),
    });
    const interval = ci && { [`${percent(1 - alpha)} confidence interval`]: ci };
    const lines = linesOf(
      { pValue, statistic, ...(df && { df }), ...interval, ...figures },
      digits,
    );
    const verdict = `${rejected ? "reject" : "fail to reject"} the null hypothesis`;
    const paragraphs = [
      method,
      `Null hypothesis: ${claim}`,
      lines.map((line) => `    ${line}`).join("\n"),
      ...(decision ? [`Decision: ${verdict} at the ${percent(alpha)} significance level`] : []),
    ];
    return `${paragraphs.join("\n\n")}\n`;
  }
  return { alpha, rejected, ...found, print };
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

export interface Finding extends Evidence {
  /** Whether any value occurs more than once. */
  ties: boolean;
}

export interface TestResult extends Finding, SidedRecord {}

const CDF_RELATION: Record<Alternative, string> = {
  "two-sided": "is equal to",
  less: "is nowhere below",
  greater: "is nowhere above",
};

/** The result of comparing the cdf of the sample called `name` with what the report calls `other`. */
export function resultOf(
  { method, statistic, pValue, ties }: Finding,
  settings: Sided & TestOptions,
  other: string,
  name = "x",
): TestResult {
  const { alternative } = settings;
  const claim = `the cdf of ${name} ${CDF_RELATION[alternative]} ${other}`;
  return recordOf({ pValue, statistic, alternative, method, ties }, settings, claim);
}
