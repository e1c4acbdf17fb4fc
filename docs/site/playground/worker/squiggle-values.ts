/** Reading Squiggle's values. Builtins have already checked the fields of what they return. */
import {
  type Bare,
  type Dict,
  Display,
  Dist,
  formatValue,
  Instant,
  numberFormat,
  pointMasses,
  shapeOf,
  shortNumber,
  tagsOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { rounded } from "../../common/numbers.js";
import type { Profile } from "./density.js";

export const SAMPLES = 10_000;

export function field<T extends Bare>(dict: Dict, key: string): T | undefined {
  const value = dict.get(key);
  return value === undefined ? undefined : (untagged(value) as T);
}

export const tag = <T extends Bare>(value: Value, key: string): T | undefined =>
  field<T>(tagsOf(value), key);

export const position = (x: number | Instant): number => (x instanceof Instant ? x.ms : x);

/** How the numbers of this value are written. */
export function formatOf(value: Value): (x: number) => string {
  const format = tag<string>(value, "numberFormat");
  return format === undefined ? shortNumber : numberFormat(format);
}

/** A value in a few words. */
export function briefOf(tagged: Value): string {
  const value = untagged(tagged);
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return `list of ${value.length}`;
  if (value instanceof Map) return `dict of ${value.size}`;
  if (typeof value === "number" && value % 1 && !tag(tagged, "numberFormat"))
    return rounded(value, 7);
  if (value instanceof Display) return value.type;
  if (!(value instanceof Dist)) return formatValue(tagged);
  const [low, high] = [0.05, 0.95].map((p) => formatOf(tagged)(value.quantile(p)));
  return value.stdev === 0 ? low : `${low} to ${high}`;
}

export function profileOf(dist: Dist, name?: string): Profile {
  const curve = dist.exact ? undefined : shapeOf(dist).curve;
  const density = curve && ((x: number): number => curve.height(x));
  return { name, distribution: dist, masses: pointMasses(dist), density };
}
