/**
 * Node takes about a millisecond to find and link each module, and a function may need fifty. So a
 * package's index.js is one file with all that it needs. Bundlers get modules.js instead, through
 * the `module` export condition, and share the code between packages.
 */
import { join, relative } from "node:path";
import { build } from "esbuild";
import { LIB, type Package } from "../workspace.js";

export async function bundleForNode(packages: Package[]): Promise<void> {
  await build({
    entryPoints: packages.map(({ folder }) => ({
      in: join(folder, "dist", "modules.js"),
      out: relative(LIB, join(folder, "dist", "index")),
    })),
    outdir: LIB,
    absWorkingDir: LIB,
    bundle: true,
    format: "esm",
    external: ["node:*"],
  });
}
