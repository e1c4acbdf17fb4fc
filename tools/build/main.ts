/**
 * Builds what has changed since the last build, or with --all everything. Each step is loaded only
 * if it has work, since the compiler alone takes most of a second to load.
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Package, packages, ROOT, umbrella } from "../workspace.js";
import buildModules from "./assembly.js";
import type { Contents } from "./bundles.js";
import { Cached, clearCache } from "./cache.js";
import { docInputs } from "./docs.js";
import { digest, fingerprint, toolFingerprint } from "./fingerprint.js";

if (parseArgs({ options: { all: { type: "boolean" } } }).values.all) clearCache();
await buildModules();

const cache = new Map(
  packages.map((pkg) => {
    const inputs = [toolFingerprint("packages"), ...docInputs(pkg)];
    return [pkg, new Cached<Contents>(`packages/${pkg.path}`, inputs)];
  }),
);
const cachedOf = (pkg: Package): Cached<Contents> => cache.get(pkg) as Cached<Contents>;
const isWhole = ({ folder }: Package): boolean =>
  ["dist/index.cjs", "README.md", "LICENSE", "docs"].every((name) =>
    existsSync(join(folder, name)),
  );

const stale = packages.filter((pkg) => !cachedOf(pkg).value || !isWhole(pkg));
if (stale.length > 0) {
  for (const pkg of stale) cachedOf(pkg).clear();
  const contents = await (await import("./packages.js")).buildPackages(stale);
  for (const pkg of stale) cachedOf(pkg).set(contents.get(pkg.path) as Contents);
  console.error(`Built: ${stale.length} of ${packages.length} packages`);
}

const library = digest([...cache.values()].flatMap(({ inputs }) => inputs));

/** Runs a step that writes `output` to the umbrella's dist/ and the root's, unless it is up to date. */
async function step(
  name: string,
  output: string,
  sources: string[],
  run: () => Promise<void>,
): Promise<void> {
  const cached = new Cached<true>(name, [library, toolFingerprint(name), fingerprint(...sources)]);
  const outputs = [umbrella.folder, ROOT].map((folder) => join(folder, "dist", output));
  if (cached.value && outputs.every(existsSync)) return;
  cached.clear();
  await run();
  cached.set(true);
  console.error(`Built: ${name}`);
}

// The first of these empties both folders, so the others then run too.
await step("umbrella", "index.cjs", [], async () => {
  const contents = packages.map((pkg) => [pkg.path, cachedOf(pkg).value as Contents] as const);
  await (await import("./umbrella.js")).buildUmbrella(new Map(contents));
});
const command = [join(umbrella.folder, "src", "cli.ts"), join(ROOT, "README.md")];
await step("cli", "cli.js", command, async () => (await import("./cli.js")).buildCli());
await step("browser", "browser", [], async () => (await import("./browser.js")).buildForBrowsers());
