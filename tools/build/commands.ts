/** Bundles each package's src/cli.ts and src/worker.ts, since loading modules one by one is slow. */
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { binsOf, packages, ROOT, read, umbrella, write } from "../workspace.js";

/** It finds its worker beside its own file, so a command must load it rather than hold it. */
const THREADS = "@ogive/estimate-threads";

/** Most of the library. A worker loads it, since another copy would add half a megabyte to an install. */
const FAMILIES = "@ogive/estimate-families";

const COMMON: BuildOptions = { bundle: true, minify: true, platform: "node" };
const WORKER: BuildOptions = { ...COMMON, format: "esm", external: [FAMILIES] };

/** Node starts CommonJS sooner than an ES module. */
const COMMAND: BuildOptions = {
  ...COMMON,
  format: "cjs",
  external: [THREADS],
  supported: { "dynamic-import": false },
};

export async function buildCommands(): Promise<void> {
  for (const pkg of packages) {
    const source = (name: string): string[] => [join(pkg.folder, "src", name)];
    if (existsSync(source("worker.ts")[0])) {
      const outdir = join(pkg.folder, "dist");
      await build({ ...WORKER, entryPoints: source("worker.ts"), outdir });
    }
    for (const bin of Object.values(binsOf([pkg]))) {
      const outfile = join(pkg.folder, bin);
      await build({ ...COMMAND, entryPoints: source("cli.ts"), outfile });
      write(join(umbrella.folder, bin), read(outfile));
    }
  }
}

export function makeCommandsExecutable(): void {
  for (const bin of Object.values(binsOf(packages))) {
    for (const folder of [umbrella.folder, ROOT]) chmodSync(join(folder, bin), 0o755);
  }
}
