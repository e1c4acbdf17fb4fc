// A value as a string of the language: what `String(value)` gives.
import { shortened } from "@ogive/estimate-text";
import { formatDate } from "./date-format.js";
import { prepareToPrint } from "./plain.js";
import { Dict, isList, MILLISECONDS, typeName, untagged, type Value } from "./value.js";

function durationText(ms: number): string {
  const units = Object.entries(MILLISECONDS);
  const [unit, size] = units.find(([, each]) => Math.abs(ms) >= each) ?? ["ms", 1];
  return `${(ms / size).toPrecision(3)} ${unit}`;
}

function write(tagged: Value): string {
  const value = untagged(tagged);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  if (isList(value)) return `[${value.map(write).join(", ")}]`;
  switch (value.type) {
    case "dict":
      return `{${[...value].map(([key, part]) => `${key}: ${write(part)}`).join(", ")}}`;
    case "distribution":
      return value.toString();
    case "function":
      if (!("captured" in value)) return value.name;
      return `(${value.parameters.map(({ name }) => name).join(",")}) => internal code`;
    case "date":
      return formatDate(value.ms, "%a %b %d %Y");
    case "duration":
      return durationText(value.ms);
    case "domain":
      return `${typeName(value.min)}.rangeDomain(${write(value.min)}, ${write(value.max)})`;
    default:
      return value.kind === "make" ? typeName(value) : `${typeName(value)}.${value.kind}`;
  }
}

/** A value as the language writes it. */
export function textOf(value: Value): string {
  if (typeof value === "object" || typeof value === "string") prepareToPrint(value);
  return write(value);
}

/** Like `textOf`, but a string goes without its quotes. */
export function unquoted(tagged: Value): string {
  const value = untagged(tagged);
  return typeof value === "string" ? value : textOf(value);
}

/** A few words on a value, for an error message. */
export function describe(tagged: Value): string {
  const value = untagged(tagged);
  if (typeof value === "string") return JSON.stringify(shortened(value, 30));
  if (value instanceof Dict) return `{${shortened([...value.keys()].slice(0, 20).join(", "))}}`;
  if (isList(value)) return `List(${[...new Set(value.map(typeName))].join("|")})`;
  if (typeof value === "object" && value.type === "function") {
    return `Function(${shortened(value.parameters.map(({ name }) => name).join(", "))})`;
  }
  return typeof value === "object" && value.type === "distribution" ? "Dist" : write(value);
}
