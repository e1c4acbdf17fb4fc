/** A record of the sources that each step of the build last ran on. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  allPackages,
  filesUnder,
  isPrivate,
  LIB,
  type Package,
  packages,
  ROOT,
  read,
  umbrella,
  write,
} from "../workspace.js";

/** Inside node_modules, so that `npm ci` always builds. */
const STAMPS = join(ROOT, "node_modules", ".cache", "ogive");

export const DISTS: string[] = [{ folder: ROOT }, umbrella, ...packages].map(({ folder }) =>
  join(folder, "dist"),
);

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(tgz|md)$/.test(entry.name))
    .map(({ name }) => join(folder, name));
}

function sourcesOf({ folder }: Package): string[] {
  return [join(folder, "src"), join(folder, "assembly")]
    .flatMap(filesUnder)
    .filter((file) => !file.endsWith(".generated.ts"))
    .concat(join(folder, "package.json"));
}

/** The tools write the catalog with that package's code. */
export const LIBRARY: string[] = [
  ...allPackages.filter((pkg) => !isPrivate(pkg) || pkg.path === "cli/catalog").flatMap(sourcesOf),
  ...["build", "docs", "kernels"].flatMap((name) => filesUnder(join(ROOT, "tools", name))),
  ...[ROOT, LIB, join(ROOT, "tools")].flatMap(filesIn),
];

export const COMMAND: string[] = [
  ...[umbrella, ...allPackages.filter(isPrivate)].flatMap(sourcesOf),
  join(ROOT, "README.md"),
];

let hasRun = false;

/** Runs `step` if its files have changed, or if an earlier step has run. */
export async function whenChanged(
  name: string,
  files: string[],
  step: () => Promise<unknown>,
): Promise<void> {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0${read(file)}\0`);
  const [stamp, now] = [join(STAMPS, name), hash.digest("hex")];
  if (!hasRun && [stamp, ...DISTS].every(existsSync) && read(stamp) === now) return;
  rmSync(name === "library" ? STAMPS : stamp, { recursive: true, force: true });
  hasRun = true;
  await step();
  write(stamp, now);
}
