import type { PrintOptions, TestRecord } from "./result.js";

/** The methods that stdlib's chi-square results have. */
export interface Serializable {
  /** The same as `print`. */
  toString(options?: PrintOptions): string;
  /** The record without its methods. */
  toJSON(): Record<string, unknown>;
}

export function serializable<R extends TestRecord>(record: R): R & Serializable {
  const { print, ...fields } = record;
  const methods = { toString: { value: print }, toJSON: { value: () => ({ ...fields }) } };
  return Object.defineProperties(record, methods) as R & Serializable;
}
