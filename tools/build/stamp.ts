/** A record of the sources that the last finished build was made from. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  allPackages,
  filesUnder,
  LIB,
  packages,
  ROOT,
  read,
  umbrella,
  write,
} from "../workspace.js";

/** Inside node_modules, so that `npm ci` always builds. */
const STAMP = join(ROOT, "node_modules", ".cache", "ogive-build");

const FOLDERS = [umbrella, ...allPackages].map(({ folder }) => folder);
const TOOLS = ["build", "docs", "kernels"].map((name) => join(ROOT, "tools", name));

export const DISTS: string[] = [{ folder: ROOT }, umbrella, ...packages].map(({ folder }) =>
  join(folder, "dist"),
);

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".tgz"))
    .map(({ name }) => join(folder, name));
}

function fingerprint(): string {
  const sources = FOLDERS.flatMap((folder) => [join(folder, "src"), join(folder, "assembly")]);
  const files = [
    ...[...sources, ...TOOLS].flatMap(filesUnder).filter((file) => !file.endsWith(".generated.ts")),
    ...FOLDERS.map((folder) => join(folder, "package.json")),
    ...[ROOT, LIB, join(ROOT, "tools")].flatMap(filesIn),
  ];
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0${read(file)}\0`);
  return hash.digest("hex");
}

export function isBuilt(): boolean {
  return [STAMP, ...DISTS].every(existsSync) && read(STAMP) === fingerprint();
}

/** Forgets the last build. What it returns records this one, with the sources as they are now. */
export function startBuild(): () => void {
  rmSync(STAMP, { force: true });
  const started = fingerprint();
  return () => write(STAMP, started);
}
