/** The tables of families that tests know by name. */
import { join } from "node:path";
import { camelCase } from "../../lib/ogive/src/names.js";
import { LIB, packages } from "../workspace.js";

const tableIn = (test: string): string => join(LIB, "stats", test, "src", "families.ts");

/** Each table's file, and the package that marks its families: continuous or discrete. */
export const FAMILY_TABLES: [file: string, density: string][] = [
  [tableIn("kstest"), "pdf"],
  [tableIn("chi2gof"), "pmf"],
];

export function familyTable(density: string): string {
  const names = packages.flatMap(
    ({ path }) => new RegExp(`^dists/(.+)/${density}$`).exec(path)?.[1] ?? [],
  );
  return `// Written by \`npm run sync\` from the folders in lib/dists.
${names.map((name) => `import * as ${camelCase(name)} from "@ogive/dists-${name}-cdf";`).join("\n")}
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. Whole families would bring their samplers and moments. */
export type Tails = Pick<Family, "cdf" | "sf">;

export const FAMILIES: ReadonlyMap<string, Tails> = new Map<string, Tails>([
${names.map((name) => `  ["${name}", ${camelCase(name)}],`).join("\n")}
]);
`;
}
