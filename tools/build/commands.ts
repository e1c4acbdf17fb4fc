/** Bundles each package's src/cli.ts, since loading modules one by one is slow. */
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { binsOf, type Package } from "../workspace.js";

/** It holds most of the library for its workers, so a command loads it only for a long run. */
const THREADS = "@ogive/estimate-threads";

export async function buildCommands(owners: Package[]): Promise<void> {
  for (const pkg of owners) {
    for (const bin of Object.values(binsOf([pkg]))) {
      const outfile = join(pkg.folder, bin);
      await build({
        entryPoints: [join(pkg.folder, "src", "cli.ts")],
        outfile,
        bundle: true,
        minify: true,
        platform: "node",
        // Node starts CommonJS sooner than an ES module.
        format: "cjs",
        external: [THREADS],
        supported: { "dynamic-import": false },
      });
      chmodSync(outfile, 0o755);
    }
  }
}
