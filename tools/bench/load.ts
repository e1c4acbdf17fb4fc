/** Loads the built library and its peers. The peers are large, so they are installed on demand. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../workspace.js";

const PEERS = join(ROOT, "tools", "bench", "peers");
if (!existsSync(join(PEERS, "node_modules"))) {
  execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: PEERS, stdio: ["ignore", 2, 2] });
}

/** Loads one of our packages by its path, such as `dists/normal/cdf`. */
export function ours<T>(path: string): T {
  return createRequire(join(ROOT, "package.json"))(`@ogive/${path.replaceAll("/", "-")}`);
}

/** Loads a module of stdlib or jStat, or gives undefined if there is none. */
export function peer<T>(name: string): T | undefined {
  try {
    return createRequire(join(PEERS, "package.json"))(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
