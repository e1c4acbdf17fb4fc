/** What the site knows of the library, as virtual modules, so that it keeps no list of its own. */
import { reference } from "@ogive/estimate-squiggle";
import type { Plugin } from "vite";
import { exampleParameters, packages } from "../workspace.js";

function familyModule(): string {
  const names = packages.flatMap(({ path }) => /^dists\/(.+)\/ctor$/.exec(path)?.[1] ?? []);
  const imports = names.map((name, i) => `import family${i} from "@ogive/dists-${name}-ctor";`);
  const entries = names.map(
    (name, i) => `{ family: family${i}, example: [${exampleParameters(name)}] }`,
  );
  return `${imports.join("\n")}\nexport default [${entries}];`;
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
