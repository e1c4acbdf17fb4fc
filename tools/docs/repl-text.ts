/** A package's docs/repl.txt, in 80 columns. */
import type { Step } from "@ogive/cli-catalog";
import type { ExportDoc, PackageDoc } from "./extract.js";

const WIDTH = 80;

/** Fills lines with words. The first starts with `first`, and the others with `rest`. */
function wrap(text: string, first: string, rest = first): string {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < WIDTH) lines[last] += ` ${word}`;
    else lines.push((last < 0 ? first : rest) + word);
  }
  return lines.join("\n");
}

function transcript({ code, result }: Step): string[] {
  const lines = code
    .split("\n")
    .map((line, i) => wrap(line, i ? "    ... " : "    > ", "    ... "));
  return result ? [...lines, wrap(result, "    ")] : lines;
}

function titled(title: string, lines: string[]): string {
  return lines.length > 0 ? [`  ${title}`, ...lines].join("\n") : "";
}

function exportText(doc: ExportDoc): string {
  const forms = doc.forms.flatMap(({ code, note }) => [
    wrap(code, "", "    "),
    ...(note ? [wrap(note, "      ")] : []),
  ]);
  const parameters = doc.parameters.map(({ name, type, text }) =>
    wrap(text ? `${name}: ${text}` : `${name} (${type})`, "    ", "      "),
  );
  const blocks = [
    forms.join("\n") || doc.name,
    ...doc.summary.split("\n\n").map((paragraph) => wrap(paragraph, "  ")),
    titled("Parameters", parameters),
    titled("Returns", doc.returns ? [wrap(doc.returns, "    ")] : []),
    titled("Examples", doc.example.flatMap(transcript)),
  ];
  return blocks.filter((block) => block.trim()).join("\n\n");
}

export function replText({ pkg, exports, related }: PackageDoc): string {
  const seeAlso = wrap(related.map(({ name }) => name).join(", "), "  ");
  const blocks = [
    pkg.name,
    ...exports.map(exportText),
    related.length > 0 && `See also\n${seeAlso}`,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
