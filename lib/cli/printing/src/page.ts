import { printable } from "@ogive/estimate-text";
import { wrapped } from "./text.js";

/** However deep a value goes, it keeps this many columns. */
const NARROWEST = 20;

const INDENT = "  ";

/** A line, or Markdown that will become lines. */
type Item = string | { markdown: string; indent: string; width: number };

/** Lines that fit a width. The parser of Markdown is loaded only if there is some. */
export class Page {
  /** The columns that are left beside the indent. */
  readonly width: number;
  private readonly start: number;

  constructor(
    width: number,
    private readonly indent: string = "",
    private readonly items: Item[] = [],
  ) {
    this.width = Math.max(width, NARROWEST);
    this.start = items.length;
  }

  /** The same page, further in. */
  indented(): Page {
    return new Page(this.width - INDENT.length, this.indent + INDENT, this.items);
  }

  /** Adds lines that fit. */
  lines(lines: string[]): void {
    for (const line of lines) this.items.push(this.indent + line);
  }

  text(text: string): void {
    this.lines(wrapped(text, this.width, INDENT));
  }

  prose(markdown: string): void {
    this.items.push({ markdown, indent: this.indent, width: this.width });
  }

  /** Leaves a blank line, unless the page begins or ends here. */
  gap(): void {
    if (this.items.length > this.start && this.items.at(-1) !== "") this.items.push("");
  }

  async finish(): Promise<string> {
    const lines: string[][] = [];
    for (const item of this.items.at(-1) === "" ? this.items.slice(0, -1) : this.items) {
      if (typeof item === "string") lines.push([item]);
      else {
        const { proseLines } = await import("./prose.js");
        lines.push(proseLines(item.markdown, item.width).map((line) => item.indent + line));
      }
    }
    return lines
      .flat()
      .map((line) => `${printable(line).trimEnd()}\n`)
      .join("");
  }
}
