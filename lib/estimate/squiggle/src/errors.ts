import { rankOf } from "@ogive/estimate-engine";
import { printable } from "@ogive/estimate-text";
import { distance } from "fastest-levenshtein";

/** A model's text, with plain line endings. */
export interface Source {
  name: string;
  text: string;
}

/** A stretch of a source. */
export interface Span {
  source: Source;
  start: number;
  end: number;
}

export const textAt = ({ source, start, end }: Span): string => source.text.slice(start, end);

export const encloses = (outer: Span, inner: Span): boolean =>
  inner.source === outer.source && inner.start >= outer.start && inner.end <= outer.end;

/** A line and a column, both counted from 1. */
export interface Position {
  line: number;
  column: number;
}

const lineStarts = new WeakMap<Source, number[]>();

export function positionOf(source: Source, offset: number): Position {
  let starts = lineStarts.get(source);
  if (!starts) {
    starts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
    lineStarts.set(source, starts);
  }
  const line = rankOf(starts, offset, true);
  return { line, column: offset - starts[line - 1] + 1 };
}

/** A model went past a limit. Its `try` cannot catch this. */
export class LimitError extends RangeError {}

export const isLimit = (error: unknown): boolean =>
  error instanceof LimitError || (error instanceof Error && isLimit(error.cause));

/** How much of a long line is shown on each side of the caret. */
const MARGIN = 80;
const MAX_CALLERS = 5;

/** A fault in a model, with its place. `message` is the cause alone. */
export class SquiggleError extends Error implements Position {
  override readonly name = "SquiggleError";
  readonly line: number;
  readonly column: number;
  /** The calls that led here, innermost first. */
  readonly callers: Span[] = [];

  constructor(
    message: string,
    readonly span: Span,
    options?: ErrorOptions,
  ) {
    super(message, options);
    ({ line: this.line, column: this.column } = positionOf(span.source, span.start));
    // Or an uncaught error would print the whole model.
    Object.defineProperties(this, { span: { enumerable: false }, callers: { enumerable: false } });
  }

  /** The place, the cause, and the line with a caret under the fault. It is safe for a terminal. */
  display(): string {
    const calls = this.callers.map((caller) => `\n  called from ${placeOf(caller)}`);
    return excerptOf(this.message, this.span) + printable(calls.join(""));
  }
}

/** A place and a message, above the line with a caret under that place. */
export function excerptOf(message: string, span: Span): string {
  const { source, start, end } = span;
  const { line, column } = positionOf(source, start);
  const clean = (text: string): string => printable(text.replaceAll("\t", " "));
  const before = clean(source.text.slice(start - Math.min(column - 1, MARGIN), start));
  const [rest] = source.text.slice(start, start + MARGIN).split("\n");
  const caret = "^".repeat(clean(rest.slice(0, end - start)).length || 1);
  const gutter = " ".repeat(String(line).length);
  return printable(
    [
      `${placeOf(span)}: ${message}`,
      `  ${line} | ${before}${clean(rest)}`,
      `  ${gutter} | ${" ".repeat([...before].length)}${caret}`,
    ].join("\n"),
  );
}

function placeOf({ source, start }: Span): string {
  const { line, column } = positionOf(source, start);
  return `${source.name}:${line}:${column}`;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** How engines begin the message for a full stack. */
const OVERFLOWS = ["Maximum call stack", "too much recursion"];

/** Gives an error the place where it happened, or notes a call on its way out. */
export function located(error: unknown, span: Span): SquiggleError {
  if (error instanceof SquiggleError) {
    const inner = error.callers.at(-1) ?? error.span;
    if (!encloses(span, inner) && error.callers.length < MAX_CALLERS) error.callers.push(span);
    return error;
  }
  // Calls and nesting have limits of their own, but together they can still fill the host's stack.
  // No regular expression here: V8 aborts if it must compile one at the end of the stack.
  const isOverflow = OVERFLOWS.some((start) => messageOf(error).startsWith(start));
  const cause = isOverflow ? new LimitError("the model is past the limit of stack depth") : error;
  return new SquiggleError(messageOf(cause), span, { cause });
}

/** The end of a message that offers the nearest of `names`, if one is near. */
export function suggestion(wrong: string, names: Iterable<string>): string {
  if (wrong.length > 100) return "";
  let [best, least] = ["", Math.min(3, 1 + wrong.length / 3, wrong.length)];
  for (const name of names) {
    const lacksNamespace = name.endsWith(`.${wrong}`);
    if (!lacksNamespace && Math.abs(name.length - wrong.length) >= least) continue;
    const gap = lacksNamespace ? 0.5 : distance(wrong.toLowerCase(), name.toLowerCase());
    if (gap < least) [best, least] = [name, gap];
  }
  return best && `. Did you mean ${best}?`;
}
