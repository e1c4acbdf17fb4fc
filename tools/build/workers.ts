/**
 * A worker goes inside the module that starts it, as text. A file beside that module would be left
 * behind when a user bundles it. It is gzipped, since it holds every family and an install has it twice.
 */
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { type Package, write } from "../workspace.js";

/** Bundles each package's worker.js with all that it needs, and makes that its worker-code.js. */
export async function embedWorkers(owners: Package[]): Promise<void> {
  for (const { folder } of owners) {
    const built = (name: string): string => join(folder, "dist", name);
    if (!existsSync(built("worker.js"))) continue;
    const { outputFiles } = await build({
      entryPoints: [built("worker.js")],
      bundle: true,
      minify: true,
      platform: "node",
      banner: { js: '"use strict";' },
      tsconfigRaw: {},
      write: false,
    });
    const code = gzipSync(outputFiles[0].contents).toString("base64");
    write(built("worker-code.js"), `export const WORKER_CODE = "${code}";\n`);
    for (const name of ["worker.js", "worker.d.ts"]) rmSync(built(name));
  }
}
