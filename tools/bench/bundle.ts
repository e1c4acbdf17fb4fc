/** What an import adds to a user's bundle. */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { type Package, ROOT } from "../workspace.js";

/** The minified bundle of `export <names> from` a built package. */
export async function bundled({ folder }: Package, names: string = "*"): Promise<string> {
  const entry = JSON.stringify(join(folder, "dist", "index.js"));
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from ${entry};`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

export const gzippedSize = async (pkg: Package, names?: string): Promise<number> =>
  gzipSync(await bundled(pkg, names)).length;
