/** kstest's table of the continuous families, which are those with a `pdf` package. */
import { join } from "node:path";
import { camelCase } from "../lib/ogive/src/names.js";
import { LIB, packages } from "./workspace.js";

export const FAMILY_TABLE = join(LIB, "stats", "kstest", "src", "families.ts");

export function familyTable(): string {
  const names = packages.flatMap(({ path }) => /^dists\/(.+)\/pdf$/.exec(path)?.[1] ?? []);
  return `// Written by \`npm run sync\` from the folders in lib/dists.
import type { Factory } from "@ogive/core-factory";
${names.map((name) => `import * as ${camelCase(name)} from "@ogive/dists-${name}-cdf";`).join("\n")}

interface Family {
  cdf: { length: number; factory: Factory<number[]> };
  sf(x: number, ...params: number[]): number;
}

export const FAMILIES: ReadonlyMap<string, Family> = new Map<string, Family>([
${names.map((name) => `  ["${name}", ${camelCase(name)}],`).join("\n")}
]);
`;
}
