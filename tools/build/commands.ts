/** Bundles each package's src/cli.ts and src/worker.ts, since loading modules one by one is slow. */
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { binsOf, packages, ROOT, read, umbrella, write } from "../workspace.js";

/** It finds its worker beside its own file, so a command must load it rather than hold it. */
const THREADS = "@ogive/estimate-threads";

export async function buildCommands(): Promise<void> {
  const options: BuildOptions = {
    bundle: true,
    minify: true,
    platform: "node",
    external: [THREADS],
    supported: { "dynamic-import": false },
  };
  for (const pkg of packages) {
    const source = (name: string): string[] => [join(pkg.folder, "src", name)];
    if (existsSync(source("worker.ts")[0])) {
      const outdir = join(pkg.folder, "dist");
      await build({ ...options, entryPoints: source("worker.ts"), format: "esm", outdir });
    }
    for (const bin of Object.values(binsOf([pkg]))) {
      // Node starts CommonJS sooner than an ES module.
      const outfile = join(pkg.folder, bin);
      await build({ ...options, entryPoints: source("cli.ts"), format: "cjs", outfile });
      write(join(umbrella.folder, bin), read(outfile));
    }
  }
}

export function makeCommandsExecutable(): void {
  for (const bin of ["dist/cli.js", ...Object.values(binsOf(packages))]) {
    for (const folder of [umbrella.folder, ROOT]) chmodSync(join(folder, bin), 0o755);
  }
}
