/** What the site knows of the library, as virtual modules, so that it keeps no list of its own. */
import { reference } from "@ogive/estimate-squiggle";
import type { Plugin } from "vite";
import { exampleParameters, LIB, packages, read } from "../workspace.js";

function familyModule(): string {
  const found = packages.flatMap(({ path }) => {
    const match = /^dists\/(.+)\/(pdf|pmf)$/.exec(path);
    return match ? { name: match[1], densityName: match[2] } : [];
  });
  const modules = found.map(({ name, densityName }, i) => {
    const source = read(LIB, "dists", name, "support", "src", "index.ts");
    const docs = [...source.replaceAll("`", "").matchAll(/@param (\w+) - (.*)/g)];
    const parameters = exampleParameters(name).map((example, k) => ({
      name: docs[k][1],
      description: docs[k][2].replace(`${docs[k][1]}, `, ""),
      example,
    }));
    const homes = {
      density: densityName,
      cdf: "cdf",
      quantile: "quantile",
      moments: "moments",
      isValid: "support",
    };
    const imports = Object.entries(homes).map(
      ([key, home]) =>
        `import { ${key === "isValid" ? key : home} as ${key}${i} } from "@ogive/dists-${name}-${home}";`,
    );
    const functions = Object.keys(homes).map((key) => `${key}: ${key}${i}`);
    return {
      imports,
      family: `{ ...${JSON.stringify({ name, densityName, parameters })}, ${functions} }`,
    };
  });
  return `${modules.flatMap(({ imports }) => imports).join("\n")}
export default [${modules.map(({ family }) => family)}];`;
}

const MODULES = new Map<string, () => string>([
  ["virtual:families", familyModule],
  ["virtual:builtins", () => `export default ${JSON.stringify(reference())};`],
]);

export function libraryData(): Plugin {
  return {
    name: "library-data",
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    load: (id) => MODULES.get(id.slice(1))?.(),
  };
}
