import { excerptOf, type Position, positionOf, type Span } from "./errors.js";
import { LIMITS } from "./limits.js";

/** The kinds of warning that a run may give. */
export type WarningCode =
  | "below-zero"
  | "dash"
  | "drawn-twice"
  | "few-samples"
  | "heavy-tail"
  | "same-draws"
  | "spec"
  | "thousands";

/** Something that runs, but is unlikely to mean what its author meant. */
export class Warning implements Position {
  /** The name of the model or module. */
  readonly source: string;
  readonly line: number;
  readonly column: number;

  constructor(
    readonly code: WarningCode,
    readonly message: string,
    readonly span: Span,
  ) {
    this.source = span.source.name;
    ({ line: this.line, column: this.column } = positionOf(span.source, span.start));
    // Or JSON would hold the whole model.
    Object.defineProperty(this, "span", { enumerable: false });
  }

  /** The place, the message, and the line with a caret under the place. It is safe for a terminal. */
  display(): string {
    return excerptOf(`warning: ${this.message}`, this.span);
  }
}

const keyOf = (code: WarningCode, { source, start }: Span): string =>
  `${code} ${start} ${source.name}`;

/** A run's warnings. It keeps one of a code for each place, however often that is reached. */
export class Warnings {
  private readonly found = new Map<string, Warning>();

  add(code: WarningCode, message: string, span: Span): void {
    const key = keyOf(code, span);
    if (this.found.has(key) || this.found.size === LIMITS.warnings) return;
    this.found.set(key, new Warning(code, message, span));
  }

  remove(code: WarningCode, span: Span): void {
    this.found.delete(keyOf(code, span));
  }

  get all(): Warning[] {
    return [...this.found.values()];
  }
}
