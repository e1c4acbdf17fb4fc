// What the checks of options share.
import { isData, toNumber } from "@ogive/core-data";

/** `typeof`, but with null and arrays told apart from other objects. */
export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** A value for a message, in which neither "3" nor 3n can be taken for the number 3. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

/** Whether an argument is the options, or stands where they were left out. */
export function areOptions(arg: unknown): boolean {
  const isRecord = Object.prototype.toString.call(arg) === "[object Object]";
  return arg === undefined || (isRecord && !isData(arg) && Number.isNaN(toNumber(arg)));
}

/** Throws unless the option called `name` is true or false. */
export function checkFlag(name: string, value: unknown): void {
  if (typeof value === "boolean") return;
  throw new TypeError(`${name} must be true or false, not ${typeof value}`);
}

/** Throws unless `options` is an object, or if it has a key that is not `known` and `isRefused`. */
export function checkOptions(
  options: unknown,
  known: readonly string[],
  isRefused: (key: string) => boolean = () => true,
): void {
  const type = typeOf(options);
  if (type !== "object") throw new TypeError(`options must be an object, not ${type}`);
  for (const name of Object.keys(options as object)) {
    if (known.includes(name) || !isRefused(name)) continue;
    throw new TypeError(`unknown option "${name}". The options are: ${known.join(", ")}`);
  }
}
