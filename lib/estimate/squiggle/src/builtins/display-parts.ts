// What the builtins that make displays share.
import type { Context } from "../evaluation/context.js";
import { wordsOf } from "../evaluation/memory.js";
import { pastLimit } from "../limits.js";
import { numberFormat } from "../values/number-format.js";
import { Display, dictOf, isList, type Value } from "../values/value.js";
import { list, listOf, type Type } from "./types.js";

const MOST_PARTS = 100_000;
const LONGEST_FORMAT = 1000;

/** A display. Its lists were made as its arguments were read, so they are charged to the budget here. */
export function displayOf(
  type: Display["type"],
  kind: string,
  given: Record<string, Value | undefined>,
  { budget }: Context,
): Display {
  const fields = dictOf(given);
  const lists = [...fields.values()].filter(isList);
  for (const parts of [[fields], lists, ...lists]) {
    budget.allocate(parts.reduce((words: number, part) => words + wordsOf(part), 0));
  }
  return new Display(type, kind, fields);
}

/** A list of columns or the like. Reading copies each, so the length is checked first. */
export function partsOf<T>(part: Type<T>): Type<T[]> {
  const { name, read } = listOf(part);
  return {
    name,
    read(value) {
      if ((list.read(value)?.length ?? 0) > MOST_PARTS)
        throw pastLimit(MOST_PARTS, "parts in a plot, table or set");
      return read(value);
    },
  };
}

/** A date's format, in which two characters can become twenty. */
export function checkedDateFormat(format: string): string {
  if (format.length > LONGEST_FORMAT) throw pastLimit(LONGEST_FORMAT, "characters in a format");
  return format;
}

/** A format fails where it is written, not later where it is drawn. */
export function checkedNumberFormat(format: string): string {
  numberFormat(format);
  return format;
}
