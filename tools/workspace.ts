/** The packages under lib/, as the tree and the imports define them. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const LIB = join(ROOT, "lib");

/** A package imports only from its own group and those before it, but for a special function's formula. */
export const GROUPS = ["core", "special", "random", "dists", "stats", "iter", "estimate", "cli"];

export interface Package {
  /** Its place under lib/, such as `dists/levy/quantile`. */
  path: string;
  name: string;
  group: string;
  folder: string;
}

function packageAt(path: string): Package {
  const name = path === "ogive" ? path : `@ogive/${path.replaceAll("/", "-")}`;
  return { path, name, group: path.split("/")[0], folder: join(LIB, path) };
}

function packagesUnder(path: string): Package[] {
  if (existsSync(join(LIB, path, "src"))) return [packageAt(path)];
  if (!existsSync(join(LIB, path))) return [];
  const found = readdirSync(join(LIB, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((entry) => packagesUnder(`${path}/${entry.name}`));
  // A new family has a ctor even before `npm run sync` has written it.
  const has = (part: string): boolean => found.some((pkg) => pkg.path === `${path}/${part}`);
  return has("support") && !has("ctor") ? [...found, packageAt(`${path}/ctor`)] : found;
}

export const umbrella = packageAt("ogive");

/** A private package is bundled from its source into the command or the site, and never published. */
export const isPrivate = ({ group, path }: Package): boolean =>
  group === "cli" || path === "estimate/views";

/** The statistics that have a summary, by the helpers that give them their forms. */
export const statistics: Package[] = packagesUnder("stats").filter(({ folder }) =>
  /\b(reductionOf|dispersionOf|pairedOf|fixedStatistic)\(/.test(read(folder, "src", "index.ts")),
);

function packagesIn(group: string): Package[] {
  const found = packagesUnder(group);
  if (group !== "iter") return found;
  // A new statistic has an iterator even before `npm run sync` has written it.
  const written = statistics.map(({ path }) => path.replace("stats", group));
  return [...new Set([...found.map(({ path }) => path), ...written])].sort().map(packageAt);
}

/** Every package but the umbrella. */
export const allPackages: Package[] = GROUPS.flatMap(packagesIn);

/** Those that are published, each of which is a subpath of the umbrella. */
export const packages: Package[] = allPackages.filter((pkg) => !isPrivate(pkg));

const byName = new Map(allPackages.map((pkg) => [pkg.name, pkg]));

/** Splits `@ogive/special-erfc/formula` into the package and its module (`index` by default). */
export function resolveSpecifier(specifier: string): { pkg: Package; module: string } | undefined {
  const [scope, name, ...rest] = specifier.split("/");
  const pkg = byName.get(`${scope}/${name}`);
  return pkg && { pkg, module: rest.join("/") || "index" };
}

/** The package whose source `file` is part of. */
export function packageHolding(file: string): Package | undefined {
  const path = relative(LIB, file).split(`${sep}src${sep}`)[0];
  return byName.get(packageAt(path.replaceAll(sep, "/")).name);
}

/** A package with a src/cli.ts has a command, named after its folder. */
export function binsOf(owners: Package[]): Record<string, string> {
  const names = owners
    .filter(({ folder }) => existsSync(join(folder, "src", "cli.ts")))
    .map(({ folder }) => basename(folder));
  return Object.fromEntries(names.map((name) => [name, `dist/bin/${name}.cjs`]));
}

export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

export function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

/** The parameters in the example of a family's support package. Tests and benchmarks use them. */
export function exampleParameters(family: string): number[] {
  const source = read(LIB, "dists", family, "support", "src", "index.ts");
  return JSON.parse(`[${/\* support\((.*?)\)/.exec(source)?.[1]}]`);
}

export function write(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** The relative specifier by which the file `from` imports the file `to`. */
export function relativeSpecifier(from: string, to: string): string {
  const path = relative(dirname(from), to).replaceAll(sep, "/");
  return path.startsWith(".") ? path : `./${path}`;
}

const SPECIFIER =
  /^((?:import|export|\})[^"\n]*? from ")([^"]+)|(\b(?:import|require)\(")([^"]+)/gm;

/** The modules that formatted or compiled code imports. */
export function specifiersIn(code: string): string[] {
  return [...code.matchAll(SPECIFIER)].map((match) => match[2] ?? match[4]);
}

export function rewriteSpecifiers(code: string, rewrite: (specifier: string) => string): string {
  return code.replace(SPECIFIER, (_, from, fromPath, call, callPath) =>
    from ? from + rewrite(fromPath) : call + rewrite(callPath),
  );
}

/** The source file that `file` imports by `specifier`, if it is one of ours. */
export function targetOf(file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) return resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));
  const found = resolveSpecifier(specifier);
  return found && join(found.pkg.folder, "src", `${found.module}.ts`);
}
