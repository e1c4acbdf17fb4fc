/** A package's README.md. */
import type { ExportDoc, PackageDoc } from "./extract.js";

export const fenced = (lines: string[], language: string = "js"): string =>
  lines.length > 0 ? [`\`\`\`${language}`, ...lines, "```"].join("\n") : "";

export const paragraphs = (blocks: (string | false | undefined)[]): string =>
  blocks.filter(Boolean).join("\n\n");

export const importLine = (exports: { name: string }[], from: string, keyword = "import"): string =>
  `${keyword} { ${exports.map(({ name }) => name).join(", ")} } from "${from}";`;

export const exampleLines = ({ example }: ExportDoc): string[] =>
  example.map(({ code, result }) => (result ? `${code}; // => ${result}` : `${code};`));

export const parameterList = ({ parameters }: ExportDoc): string =>
  parameters
    .filter(({ text }) => text)
    .map(({ name, text }) => `- \`${name}\`: ${text}`)
    .join("\n");

export function section(doc: ExportDoc): string {
  const { name, summary, forms, returns } = doc;
  return paragraphs([
    `## ${name}`,
    fenced(forms.map(({ code, note }) => (note ? `${code} // ${note}` : code))),
    summary,
    parameterList(doc),
    returns && `Returns ${returns}.`,
    fenced(exampleLines(doc)),
  ]);
}

export function readme({ pkg, description, exports, related }: PackageDoc): string {
  return `${paragraphs([
    `# ${pkg.name}`,
    description,
    fenced([importLine(exports, pkg.name)]),
    `Part of Ogive. With the umbrella package installed, it is also \`ogive/${pkg.path}\`.`,
    ...exports.map(section),
    related.length > 0 && "## See also",
    related.map(({ name }) => `- \`${name}\``).join("\n"),
  ])}\n`;
}
