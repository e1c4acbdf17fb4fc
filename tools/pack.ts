/** Packs the named packages and all that they need: npm run pack -- dists/beta/quantile */
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { closureOf } from "./graph.js";
import { packages, ROOT } from "./workspace.js";

function fail(message: string): never {
  console.error(`${message}\nUsage: npm run pack -- PACKAGE... [--out FOLDER]`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: "string" } },
});
if (positionals.length === 0) fail("Name a package, such as dists/beta/quantile.");
const wanted = positionals.map(
  (word) =>
    packages.find(({ path, name }) => word === path || word === name) ??
    fail(`There is no package ${word}.`),
);

const out = values.out
  ? resolve(process.env.INIT_CWD ?? ".", values.out)
  : join(ROOT, "tarballs", wanted[0].path.replaceAll("/", "-"));
mkdirSync(out, { recursive: true });
const folders = closureOf(wanted).map(({ folder }) => folder);
execFileSync("npm", ["pack", "--silent", "--pack-destination", out, ...folders], { cwd: out });
console.log(`Packed ${folders.length} packages. Install them with:\n  npm install ${out}/*.tgz`);
