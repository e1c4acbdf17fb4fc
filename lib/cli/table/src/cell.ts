/** The ways in which a cell may spell a number. */
import { scaleDecimal } from "@ogive/estimate-text";
import { parseNumber } from "./number.js";
import type { Row } from "./rows.js";
import type { Mark } from "./source.js";

/** The value with each decimal mark, where the cell can be read with that mark. */
export interface Readings extends Record<Mark, number | undefined> {
  /** A percent sign, a currency sign or nothing. */
  unit: string;
  /** Whether brackets make it negative, as in accounts. */
  isBracketed: boolean;
}

const CURRENCY = String.raw`(?:US|[ACRS]|NZ|HK)\$|\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|[CA][AU]D|kr|zł`;
const WITH_SIGN_AND_UNIT = new RegExp(
  String.raw`^([+-]?)(${CURRENCY}|)\s*([+-]?)([\d.,](?:.*[\d.])?)\s?(%|${CURRENCY}|)$`,
  "u",
);
const BRACKETED = new RegExp(String.raw`^(${CURRENCY}|)\s*\((.*)\)$`, "u");
/** Accounts write zero as a dash beside the currency. */
const DASHED = /^(\p{Sc})\s*-$|^-\s*(\p{Sc})$/u;
/** Thousands in threes, or as in India in twos and a last three. */
const GROUPED =
  /^(?:[1-9]\d{0,2}([,'’ \xa0\u2009\u202f])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?=\.\d+$|$)/;

function withPoint(digits: string, sign: string, unit: string): number | undefined {
  const numeral = sign + digits.replace(GROUPED, (whole) => whole.replace(/\D/g, ""));
  const value = parseNumber(numeral);
  return value !== undefined && unit === "%" ? scaleDecimal(numeral, -2) : value;
}

/** What a cell may mean, or undefined if it is no number. */
export function readingsOf(cell: string): Readings | undefined {
  const text = cell
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(DASHED, (_, before, after) => `${before ?? after}0`);
  if (text.length > 1000 || !/\d/.test(text)) {
    const value = parseNumber(text);
    if (value === undefined) return undefined;
    return { ".": value, ",": value, unit: "", isBracketed: false };
  }
  const signed = text.replace(BRACKETED, "-$1$2");
  const [, outer, before, inner, digits, after] = WITH_SIGN_AND_UNIT.exec(signed) ?? [];
  if (digits === undefined || (before && after)) return undefined;
  const [sign, unit] = [outer + inner, before + after];
  const swapped = digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  const [point, comma] = [withPoint(digits, sign, unit), withPoint(swapped, sign, unit)];
  if (point === undefined && comma === undefined) return undefined;
  return { ".": point, ",": comma, unit, isBracketed: signed !== text };
}

export function isNumber(cell: string): boolean {
  return parseNumber(cell) !== undefined || readingsOf(cell) !== undefined;
}

export const hasNumber = (row: Row | undefined): boolean => row?.cells.some(isNumber) ?? false;

/** Whether a cell has no value, not even NaN. */
export function isAbsent(cell: string, na?: string): boolean {
  return cell === "" || cell === "NA" || cell === na;
}

export function isMissing(cell: string, na?: string): boolean {
  return isAbsent(cell, na) || cell === "NaN" || cell === "nan";
}

/** A value from JSON or a workbook as a cell. A zero is added to 1.234, so that it has one reading. */
export function cellFrom(value: unknown): string {
  if (typeof value === "string") return value.trim();
  if (typeof value === "number") {
    const text = String(value);
    return text.at(-4) === "." && /^-?[1-9]\d{0,2}\.\d+$/.test(text) ? `${text}0` : text;
  }
  if (value instanceof Date)
    return value.toJSON()?.replace(/(T00:00:00)?(\.000)?Z$/, "") ?? "#NUM!";
  if (typeof value === "boolean") return String(value);
  return value === null || value === undefined ? "" : Array.isArray(value) ? "[…]" : "{…}";
}

export function isText(cell: string): boolean {
  return !isMissing(cell) && !isNumber(cell);
}

/** Whether a row could be nothing but names. */
export function isWords({ cells }: Row): boolean {
  return cells.every((cell) => cell === "" || isText(cell));
}

/** The decimal mark of a number that can be read only one way, such as 0,5. */
export function soleMarkOf(readings: Readings): Mark | undefined {
  return readings[","] === undefined ? "." : readings["."] === undefined ? "," : undefined;
}

/** Text with the differences that a reader cannot see taken out. */
export function tidied(text: string): string {
  return text.normalize().replace(/\s+/g, " ").trim();
}

/** The same, without letter case or width. */
export function folded(text: string): string {
  return tidied(text).normalize("NFKC").toLowerCase();
}
