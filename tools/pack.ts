/**
 * Packs each named package with all that it needs inside it: npm run pack -- dists/beta/quantile
 * Given tarballs that depend on each other, pnpm and Yarn would look in the registry for them.
 * With --browser, it writes each one's files for a script tag instead.
 */
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { globalOf, needsNode, writeForBrowsers } from "./build/browser.js";
import { docsOf } from "./build/docs.js";
import { interfaceOf } from "./build/interface.js";
import { copyLinked } from "./build/standalone.js";
import { closureOf, librariesOf } from "./graph.js";
import { npm } from "./npm.js";
import { type Package, packages, ROOT, read, write } from "./workspace.js";

/** Returns the tarball's path. */
function pack(pkg: Package, out: string): string {
  const stage = mkdtempSync(join(tmpdir(), "ogive-"));
  try {
    copyLinked(pkg, join(stage, "dist"));
    for (const name of ["README.md", "LICENSE", "docs"]) {
      cpSync(join(pkg.folder, name), join(stage, name), { recursive: true });
    }
    const manifest = JSON.parse(read(pkg.folder, "package.json"));
    // It needs no other package of Ogive, and no other takes modules from it.
    manifest.dependencies = Object.assign({}, ...closureOf([pkg]).map(librariesOf));
    delete manifest.exports["./*"];
    write(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
    const [{ filename }] = JSON.parse(npm(["pack", "--json", "--pack-destination", out], stage));
    return join(out, filename);
  } finally {
    rmSync(stage, { recursive: true });
  }
}

function fail(message: string): never {
  console.error(`${message}\nUsage: npm run pack -- [--browser] PACKAGE... [--out FOLDER]`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { browser: { type: "boolean" }, out: { type: "string" } },
});
if (positionals.length === 0) fail("Name a package, such as dists/beta/quantile.");
const wanted = positionals.map(
  (word) =>
    packages.find(({ path, name }) => word === path || word === name) ??
    fail(`There is no package ${word}.`),
);
const unfit = values.browser && wanted.find(needsNode);
if (unfit) fail(`${unfit.path} needs Node.`);

const out = values.out
  ? resolve(process.env.INIT_CWD ?? ".", values.out)
  : join(ROOT, "tarballs", wanted[0].path.replaceAll("/", "-"));
mkdirSync(out, { recursive: true });
if (values.browser) {
  for (const doc of await docsOf(wanted)) {
    const [module, umd] = await writeForBrowsers(interfaceOf(doc), [out]);
    console.log(`${join(out, module)}: an ES module`);
    console.log(`${join(out, umd)}: the global ${globalOf(doc.pkg.path).join(".")}`);
  }
} else {
  const tarballs = wanted.map((pkg) => pack(pkg, out));
  console.log(`Install with npm, pnpm or Yarn:\n  npm add ${tarballs.join(" ")}`);
}
