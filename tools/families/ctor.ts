/** The source of a family's `ctor` package, from what its other packages export and document. */
import { camelCase } from "@ogive/cli-catalog/names";
import { exampleParameters, LIB, packages, read } from "../workspace.js";
import { CONVENTIONS } from "./conventions.js";

const PARTS = /^(support|pdf|pmf|cdf|quantile|mgf|random|moments)$/;
const OPTIONAL = /^(log)?p[dm]f$|^mgf/;

const quoted = (texts: string[]): string[] => texts.map((text) => JSON.stringify(text));

/** Each part of the family, with its functions. */
function importsOf(family: string): { from: string; names: string[] }[] {
  return packages.flatMap(({ path, name, folder }) => {
    const [group, owner, part] = path.split("/");
    if (group !== "dists" || owner !== family || !PARTS.test(part)) return [];
    const found = read(folder, "src", "index.ts").matchAll(/^export const (\w+)/gm);
    return { from: name, names: Array.from(found, (match) => match[1]) };
  });
}

export function ctorSource(family: string): string {
  const support = read(LIB, "dists", family, "support", "src", "index.ts");
  const variable = /values of (an? .*?variable)/.exec(support)?.[1] ?? `a ${family} variable`;
  const docs = [...support.matchAll(/@param (\w+) - (.*)/g)];
  const names = docs.map(([, name]) => name);
  const { className = camelCase(`-${family}`), aliases, defaults } = CONVENTIONS[family] ?? {};
  const imports = importsOf(family);
  const functions = imports.flatMap(({ names }) => names);
  const example = exampleParameters(family);

  const notes = [
    defaults && `With no arguments it is \`${className}(${defaults.join(", ")})\`.`,
    aliases && `The parameters also go by stdlib's names: ${aliases.join(", ")}.`,
  ];
  const comment = [
    `The distribution of ${variable}, as an object.`,
    "",
    "It has the family's functions as methods, and its parameters and moments as properties.",
    "The class itself is the family as a value, with `familyName` and `parameterNames`.",
    ...notes.filter(Boolean),
    "",
    ...docs.map(([line]) => line),
    "@returns the distribution; parameters out of range throw, here or when they are set",
    "@example",
    `const d = new ${className}(${example.join(", ")});`,
    `d.${names[0]}; // => ${example[0]}`,
    "d.cdf(d.median) > 0.49; // => true",
    `${className}.parameterNames; // => [${quoted(names).join(", ")}]`,
  ];
  const fields = [
    `name: "${family}"`,
    `className: "${className}"`,
    `parameters: { ${docs.map(([, name, text]) => `${name}: ${JSON.stringify(text.replaceAll("`", ""))}`).join(", ")} }`,
    aliases && `aliases: [${quoted(aliases).join(", ")}]`,
    defaults && `defaults: [${defaults.join(", ")}]`,
    `functions: { ${functions.join(", ")} }`,
  ];
  return `// Written by \`npm run sync\` from the family's other packages.
${imports.map(({ from, names }) => `import { ${names.join(", ")} } from "${from}";`).join("\n")}
import { type Constructor, familyOf } from "@ogive/random-family";

/**
${comment.map((line) => ` * ${line}`.trimEnd()).join("\n")}
 */
export const ${className}: Constructor<
  [${names.map((name) => `${name}: number`).join(", ")}],
  ${quoted([...new Set([...names, ...(aliases ?? [])])]).join(" | ")},
  ${quoted(functions.filter((name) => OPTIONAL.test(name))).join(" | ")}
> = familyOf({
${fields.flatMap((field) => (field ? `  ${field},` : [])).join("\n")}
});
export type ${className} = InstanceType<typeof ${className}>;

export default ${className};
`;
}
