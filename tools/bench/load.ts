/**
 * Loads the built library and its peers. The peers are large, so they are installed on demand. Test
 * files run side by side, so `test:peers` runs this once before them.
 */
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { npm } from "../npm.js";
import { ROOT, read } from "../workspace.js";

export const PEERS = join(ROOT, "tools", "bench", "peers");
const NAMES = Object.keys(JSON.parse(read(PEERS, "package.json")).dependencies);
const manifestOf = (name: string): string => join(PEERS, "node_modules", name, "package.json");

if (!NAMES.map(manifestOf).every(existsSync)) {
  npm(["ci", "--no-audit", "--no-fund"], PEERS);
}

/** Each peer's name and version. */
export const PEER_VERSIONS: string[] = NAMES.map(
  (name) => `${name} ${JSON.parse(read(manifestOf(name))).version}`,
);

/** Loads one of our packages by its path, such as `dists/normal/cdf`. */
export function ours<T>(path: string): T {
  return createRequire(join(ROOT, "package.json"))(`@ogive/${path.replaceAll("/", "-")}`);
}

/** Loads a module of a peer, or gives undefined if there is none. */
export function peer<T>(name: string): T | undefined {
  try {
    return createRequire(join(PEERS, "package.json"))(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
