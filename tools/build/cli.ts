/** The `ogive` command, bundled from the private packages' source and the others' builds. */
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { USAGE } from "@ogive/cli-main/usage";
import { ROOT, read, umbrella, write } from "../workspace.js";
import { licensesOf } from "./licenses.js";
import { copyLinked } from "./standalone.js";

const [DIST, COPY] = [umbrella.folder, ROOT].map((folder) => join(folder, "dist"));
const isOwn = (name: string): boolean => /^cli[.-]/.test(name);

export async function buildCli(): Promise<void> {
  for (const folder of [DIST, COPY]) {
    for (const name of readdirSync(folder).filter(isOwn)) rmSync(join(folder, name));
  }
  const { metafile } = await build({
    entryPoints: [join(umbrella.folder, "src", "cli.ts")],
    outdir: DIST,
    bundle: true,
    splitting: true,
    chunkNames: "cli-[name]-[hash]",
    format: "esm",
    platform: "node",
    minify: true,
    lineLimit: 200,
    metafile: true,
  });
  write(join(DIST, "cli.licenses.txt"), licensesOf(Object.keys(metafile.inputs)));
  copyLinked(umbrella, COPY, [], ([pkg, name]) => pkg === umbrella && isOwn(name));
  for (const folder of [DIST, COPY]) chmodSync(join(folder, "cli.js"), 0o755);
  write(join(umbrella.folder, "docs", "repl.txt"), USAGE);
  for (const name of ["README.md", "LICENSE"]) write(join(umbrella.folder, name), read(ROOT, name));
}
