/** Reading Squiggle's values. Builtins have already checked the fields of what they return. */
import {
  type Bare,
  Dict,
  Display,
  Dist,
  formatValue,
  Instant,
  isList,
  numberFormat,
  shortNumber,
  tagsOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { rounded } from "./numbers.js";

export function field<T extends Bare>(dict: Dict, key: string): T | undefined {
  const value = dict.get(key);
  return value === undefined ? undefined : (untagged(value) as T);
}

export const tag = <T extends Bare>(value: Value, key: string): T | undefined =>
  field<T>(tagsOf(value), key);

export const isHidden = (value: Value): boolean => tag<boolean>(value, "hidden") === true;

/** What stands for a value where it is shown. */
export const shown = (value: Value): Bare => tag<Display>(value, "showAs") ?? untagged(value);

export const isDrawn = (value: Bare): value is Display =>
  value instanceof Display && ["plot", "table", "calculator"].includes(value.type);

export const position = (x: number | Instant): number => (x instanceof Instant ? x.ms : x);

/** How the numbers of this value are written. */
export function formatOf(value: Value): (x: number) => string {
  const format = tag<string>(value, "numberFormat");
  return format === undefined ? shortNumber : numberFormat(format);
}

/** The 90% interval, or the one value of a distribution that is certain. */
export function intervalOf(dist: Dist, format: (x: number) => string): string {
  const [low, high] = [0.05, 0.95].map((p) => format(dist.quantile(p)));
  return dist.stdev === 0 ? low : `${low} to ${high}`;
}

/** A value in a few words. */
export function briefOf(tagged: Value): string {
  const value = untagged(tagged);
  if (typeof value === "string") return value;
  if (isList(value)) return `list of ${value.length}`;
  if (value instanceof Dict) return `dict of ${value.size}`;
  if (typeof value === "number" && value % 1 && !tag(tagged, "numberFormat"))
    return rounded(value, 7);
  if (value instanceof Display) return value.type;
  return value instanceof Dist ? intervalOf(value, formatOf(tagged)) : formatValue(tagged);
}
