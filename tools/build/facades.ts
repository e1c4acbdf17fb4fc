/**
 * An entry point's code is written once for Node, as CommonJS, and its types once, as an ES module.
 * These facades serve the other format, so `import` and `require` share one instance and one type.
 */
import { basename } from "node:path";
import { write } from "../workspace.js";
import type { Interface } from "./interface.js";

/** An ES module's exports, given in `exported` what `require` gives. */
export function moduleFacade({ main, values }: Interface): string {
  const named = `export const { ${[...values.keys()].join(", ")} } = exported;\n`;
  return main ? `${named}export default exported;\n` : named;
}

/** A namespace of aliases is the only way to export types beside `export =`. */
function typesFacade(file: string, { main, types }: Interface): string[] {
  const aliases = types.flatMap(({ name, parameters }) => {
    const list = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");
    const declared = list(parameters.map(({ text }) => text));
    const alias = `  type ${name}${declared} = m.${name}${list(parameters.map(({ name }) => name))};`;
    // A constraint may name a type that is not exported. The alias then does without it.
    return declared ? ["  // @ts-ignore", alias] : [alias];
  });
  const isClass = types.some(({ name, parameters }) => name === main && parameters.length === 0);
  return [
    `import type * as m from "./${file}.js" with { "resolution-mode": "import" };`,
    `declare const exported: ${main ? "typeof m.default & " : ""}typeof m;`,
    ...(isClass ? [`type exported = m.${main};`] : []),
    ...(aliases.length > 0 ? ["declare namespace exported {", ...aliases, "}"] : []),
    "export = exported;",
  ];
}

/** Writes `stem.mjs` over `stem.cjs`, and `stem.d.cts` over `stem.d.ts`. */
export function writeFacades(stem: string, entry: Interface): void {
  write(`${stem}.mjs`, `import exported from "./${basename(stem)}.cjs";\n${moduleFacade(entry)}`);
  write(`${stem}.d.cts`, `${typesFacade(basename(stem), entry).join("\n")}\n`);
}

/**
 * Writes `stem.cjs`, which hands on another module or its `part`. To import CommonJS, Node first
 * scans it for exports, at 50 ms a megabyte. So a bundle stands behind this file, whose form keeps
 * the scan from following.
 */
export function writeForwarder(stem: string, specifier: string, part?: string): void {
  const value = part ? `loaded.${part}` : "loaded";
  write(`${stem}.cjs`, `const loaded = require("${specifier}");\nmodule.exports = ${value};\n`);
}

/** What `require` gives: the main export with the others as its properties, or else a record. */
export function moduleExports({ main }: Interface, record: string): string {
  if (!main) return `module.exports = ${record};\n`;
  return (
    `const exported = ${record};\n` +
    `module.exports = Object.assign(exported.${main}, exported, { default: exported.${main} });\n`
  );
}
