/** The tables of families that tests and the estimation tools know by name. */
import { join } from "node:path";
import { camelCase } from "@ogive/cli-catalog/names";
import { LIB, packages } from "../workspace.js";

const HEADER = "// Written by `npm run sync` from the folders in lib/dists.";

/** The families that have a package for each of these parts. */
function familiesWith(...parts: string[]): string[] {
  const paths = new Set(packages.map(({ path }) => path));
  return [...paths]
    .flatMap((path) => /^dists\/(.+)\/support$/.exec(path)?.[1] ?? [])
    .filter((name) => parts.every((part) => paths.has(`dists/${name}/${part}`)));
}

/** `density` is the package that marks the families: continuous or discrete. */
function tailsTable(density: string): string {
  const names = familiesWith(density);
  return `${HEADER}
${names.map((name) => `import * as ${camelCase(name)} from "@ogive/dists-${name}-cdf";`).join("\n")}
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. Whole families would bring their samplers and moments. */
export type Tails = Pick<Family, "cdf" | "sf" | "logcdf" | "logsf">;

export const FAMILIES: ReadonlyMap<string, Tails> = new Map<string, Tails>([
${names.map((name) => `  ["${name}", ${camelCase(name)}],`).join("\n")}
]);
`;
}

function fitsTable(): string {
  const [names, parts] = [familiesWith("pdf", "fit"), ["cdf", "fit", "random"]];
  const local = (name: string, part: string): string => camelCase(`${name}-${part}`);
  const imports = names.flatMap((name) =>
    parts.map((part) => `import ${local(name, part)} from "@ogive/dists-${name}-${part}";`),
  );
  const rows = names.map(
    (name) => `  ["${name}", [${parts.map((part) => local(name, part)).join(", ")}]],`,
  );
  return `${HEADER}
import type { Input } from "@ogive/core-strided";
${imports.join("\n")}
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. */
export type Fittable = [cdf: Family["cdf"], fit: (x: Input) => number[], random: Family["random"]];

export const FAMILIES: ReadonlyMap<string, Fittable> = new Map<string, Fittable>([
${rows.join("\n")}
]);
`;
}

function classesTable(): string {
  const names = familiesWith("ctor");
  return `${HEADER}
${names.map((name) => `import ${camelCase(name)} from "@ogive/dists-${name}-ctor";`).join("\n")}
import type { Family } from "@ogive/random-family";

export const CLASSES: Record<string, Family> = {
${names.map((name) => `  ${camelCase(name)},`).join("\n")}
};
`;
}

const tableIn = (test: string): string => join(LIB, "stats", test, "src", "families.ts");

export const FAMILY_TABLES: [file: string, source: string][] = [
  [tableIn("kstest"), tailsTable("pdf")],
  [tableIn("chi2gof"), tailsTable("pmf")],
  [tableIn("fit-test"), fitsTable()],
  [join(LIB, "estimate", "families", "src", "families.ts"), classesTable()],
];
