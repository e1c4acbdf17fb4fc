/** The reference page of Squiggle's builtins, from their declarations. */
import { type Entry, reference } from "@ogive/estimate-squiggle";

const code = (text: string): string => `\`\`\`text\n${text}\n\`\`\``;

function section({ name, aliases, signatures, doc, example, isDecorator }: Entry): string {
  const others = [...aliases, ...(isDecorator ? [`@${name.split(".").at(-1)}`] : [])];
  return [
    `### ${name}`,
    doc,
    others.length > 0 && `Also: ${others.map((other) => `\`${other}\``).join(", ")}.`,
    signatures.length > 0 && code(signatures.join("\n")),
    `Example:\n\n${code(example)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function squiggleReference(): string {
  const namespaceOf = ({ name }: Entry): string => /^(\w+)\./.exec(name)?.[1] ?? "Other";
  const entries = reference();
  const parts = [...new Set(entries.map(namespaceOf))]
    .sort()
    .flatMap((namespace) => [
      `## ${namespace}`,
      ...entries.filter((entry) => namespaceOf(entry) === namespace).map(section),
    ]);
  return ["# Squiggle reference", ...parts].join("\n\n");
}
