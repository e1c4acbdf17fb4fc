/** The reference page of Squiggle's builtins, from their declarations. */
import { type Entry, reference } from "@ogive/estimate-squiggle";
import { fenced, paragraphs } from "../../docs/readme.js";
import type { Page } from "./page.js";

function section({ name, aliases, signatures, doc, example, isDecorator }: Entry): string {
  const others = [...aliases, ...(isDecorator ? [`@${name.split(".").at(-1)}`] : [])];
  return paragraphs([
    `### ${name}`,
    doc,
    others.length > 0 && `Also: ${others.map((other) => `\`${other}\``).join(", ")}.`,
    fenced(signatures, "text"),
    "Example:",
    fenced([example], "squiggle"),
  ]);
}

export function builtinsPage(): Page {
  const namespaceOf = ({ name }: Entry): string => /^(\w+)\./.exec(name)?.[1] ?? "Other";
  const entries = reference();
  const parts = [...new Set(entries.map(namespaceOf))]
    .sort()
    .flatMap((namespace) => [
      `## ${namespace}`,
      ...entries.filter((entry) => namespaceOf(entry) === namespace).map(section),
    ]);
  return { name: "squiggle-builtins", title: "Squiggle's builtins", text: paragraphs(parts) };
}
