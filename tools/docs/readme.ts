/** A package's README.md. */
import type { ExportDoc, PackageDoc } from "./extract.js";

const fenced = (lines: string[]): string =>
  lines.length > 0 ? ["```js", ...lines, "```"].join("\n") : "";

function section({ name, summary, forms, parameters, returns, example }: ExportDoc): string[] {
  return [
    `## ${name}`,
    fenced(forms.map(({ code, note }) => (note ? `${code} // ${note}` : code))),
    summary,
    parameters
      .filter(({ text }) => text)
      .map(({ name, text }) => `- \`${name}\`: ${text}`)
      .join("\n"),
    returns && `Returns ${returns}.`,
    fenced(example.map(({ code, result }) => (result ? `${code}; // => ${result}` : `${code};`))),
  ];
}

export function readme({ pkg, description, exports, related }: PackageDoc): string {
  const blocks = [
    `# ${pkg.name}`,
    description,
    fenced([`import { ${exports.map(({ name }) => name).join(", ")} } from "${pkg.name}";`]),
    `Part of Ogive. With the umbrella package installed, it is also \`ogive/${pkg.path}\`.`,
    ...exports.flatMap(section),
    ...(related.length > 0
      ? ["## See also", related.map(({ name }) => `- \`${name}\``).join("\n")]
      : []),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
