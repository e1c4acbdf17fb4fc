/** kstest's table of the continuous families, which are those with a `pdf` package. */
import { join } from "node:path";
import { camelCase } from "../../lib/ogive/src/names.js";
import { LIB, packages } from "../workspace.js";

export const FAMILY_TABLE = join(LIB, "stats", "kstest", "src", "families.ts");

export function familyTable(): string {
  const names = packages.flatMap(({ path }) => /^dists\/(.+)\/pdf$/.exec(path)?.[1] ?? []);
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
