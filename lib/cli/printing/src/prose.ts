/** Markdown as plain text: wrapped, with its structure kept and its marks gone. */
import type { Token } from "markdown-it";
import { MAX_MARKDOWN, markdown } from "@ogive/estimate-views/markdown";
import { gridLines, transposed } from "./grid.js";
import { widest, wrapped } from "./text.js";

/** However deep a list goes, its text keeps this many columns. */
const NARROWEST = 10;

interface Block {
  token: Token;
  parts: Block[];
}

/** The parser gives a flat list, in which a token opens each block and another closes it. */
function nested(tokens: Token[]): Block[] {
  const open: Block[][] = [[]];
  for (const token of tokens) {
    const block = { token, parts: [] };
    if (token.nesting < 0) open.pop();
    else open[open.length - 1].push(block);
    if (token.nesting > 0) open.push(block.parts);
  }
  return open[0];
}

function textOf({ token, parts }: Block): string {
  if (token.type === "softbreak") return " ";
  if (token.type === "hardbreak") return "\n";
  const inner = token.children ? nested(token.children) : parts;
  const text = inner.length > 0 ? inner.map(textOf).join("") : token.content;
  const address = token.attrGet("href") ?? token.attrGet("src");
  if (token.tag === "s") return `~~${text}~~`;
  return address && token.markup !== "autolink" ? `${text} (${address})` : text;
}

function indented(parts: Block[], width: number, first: string, rest: string): string[] {
  const lines = linesOf(parts, Math.max(width - first.length, NARROWEST));
  return lines.map((line, i) => (i ? rest : first) + line);
}

function blockLines(block: Block, width: number): string[] {
  const { token, parts } = block;
  switch (token.type) {
    case "heading_open": {
      const lines = wrapped(textOf(block), width);
      return [...lines, (token.tag === "h1" ? "═" : "─").repeat(widest(lines))];
    }
    case "bullet_list_open":
    case "ordered_list_open":
      return parts.flatMap((item, i) => {
        const mark = token.tag === "ul" ? "• " : `${Number(token.attrGet("start") ?? 1) + i}. `;
        return indented(item.parts, width, mark, " ".repeat(mark.length));
      });
    case "blockquote_open":
      return indented(parts, width, "│ ", "│ ");
    case "fence":
    case "code_block":
      return wrapped(token.content.trimEnd().replaceAll("\t", "  "), width - 2).map(
        (line) => `  ${line}`,
      );
    case "table_open": {
      const rows = parts.flatMap((section) => section.parts).map((row) => row.parts.map(textOf));
      return gridLines(transposed(rows), width);
    }
    case "hr":
      return ["─".repeat(width)];
    default:
      return wrapped(textOf(block).replaceAll("\t", " "), width);
  }
}

/** A blank line separates blocks, except after a heading and in a tight list. */
function linesOf(blocks: Block[], width: number): string[] {
  return blocks.flatMap((block, i) => {
    const before = blocks[i - 1]?.token;
    const isJoined = !before || before.hidden || before.type === "heading_open";
    return [...(isJoined ? [] : [""]), ...blockLines(block, width)];
  });
}

export function proseLines(text: string, width: number): string[] {
  if (text.length > MAX_MARKDOWN) return wrapped(text, width);
  return linesOf(nested(markdown.parse(text, {})), width);
}
