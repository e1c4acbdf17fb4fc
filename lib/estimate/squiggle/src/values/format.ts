// A value on one line, for people to read.
import { formatDate } from "./date-format.js";
import { numberFormat } from "./number-format.js";
import { textOf } from "./text.js";
import { Instant, isList, tagsOf, untagged, type Value } from "./value.js";

const SCALES = ["", "k", "M", "B", "T"];

/**
 * A number to three significant digits, with a suffix that the language reads.
 *
 * @example
 * [1234567, 0.012345, 999.9, 2e15].map(shortNumber); // => ["1.23M", "0.0123", "1k", "2e+15"]
 */
export function shortNumber(x: number): string {
  const rounded = Number(x.toPrecision(3));
  const size = Math.abs(rounded);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return rounded.toExponential();
  const scale = size >= 1000 ? Math.floor(Math.log10(size) / 3) : 0;
  return `${Number((rounded / 1000 ** scale).toPrecision(3))}${SCALES[scale]}`;
}

function formatTag(value: Value, key: string): string | undefined {
  const format = untagged(tagsOf(value).get(key) ?? 0);
  return typeof format === "string" ? format : undefined;
}

/**
 * A value on one line, by its format tag if it has one. A distribution is its mean and 90% interval.
 *
 * @example
 * formatValue(run('0.256 -> Tag.format(".1%")').result); // => "25.6%"
 * formatValue(run("1k to 4k").result); // => "mean 2.19k, median 2k, 90% from 1k to 4k"
 */
export function formatValue(tagged: Value): string {
  const value = untagged(tagged);
  const [forNumbers, forDates] = [
    formatTag(tagged, "numberFormat"),
    formatTag(tagged, "dateFormat"),
  ];
  const format = forNumbers === undefined ? undefined : numberFormat(forNumbers);
  if (value instanceof Instant && forDates) return formatDate(value.ms, forDates);
  // Fifteen digits hide the rounding of 0.1 + 0.2.
  if (typeof value === "number")
    return (
      format?.(value) ?? String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
    );
  if (typeof value !== "object" || isList(value)) return textOf(value);
  if (value.type === "function") {
    return `function ${value.name}(${value.parameters.map(({ name }) => name).join(", ")})`;
  }
  if (value.type !== "distribution") return textOf(value);
  const { mean, p5, p50, p95 } = value.toJSON();
  const [average, low, median, high] = [mean, p5, p50, p95].map((x) => (format ?? shortNumber)(x));
  return `mean ${average}, median ${median}, 90% from ${low} to ${high}`;
}
