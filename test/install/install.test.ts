// Installs Ogive into empty projects, in each way that the README gives and from a registry.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { closureOf } from "../../tools/graph.js";
import { packages, ROOT, write } from "../../tools/workspace.js";
import { env, output } from "../support/shell.js";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 120_000 });

const scratch = mkdtempSync(join(tmpdir(), "ogive-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const bin = (name) => join(ROOT, "node_modules", ".bin", name);
const FUNCTION = "@ogive/dists-beta-quantile";

function projectWith(...args) {
  const project = mkdtempSync(join(scratch, "project-"));
  write(join(project, "package.json"), "{}");
  output("npm", ["install", "--no-audit", "--no-fund", ...args], project);
  return project;
}

/** Compiles and runs a use of beta's quantile through import and through require. */
function expectUsable(project, specifier) {
  const use = `
    const y: Float64Array = quantile.factory(2, 1).strided(1, [0.25], 1, new Float64Array(1), 1);
    const isTyped: "0.5" extends Parameters<typeof quantile>[0] ? false : true = true;
    console.log(isTyped, ...[quantile(0.25, 2, 1), isf(0.75, 2, 1), y[0]].map((x) => x.toFixed(9)));`;
  write(join(project, "a.mts"), `import quantile, { isf } from "${specifier}";${use}`);
  write(
    join(project, "b.cts"),
    `import quantile = require("${specifier}"); const { isf } = quantile;${use}`,
  );
  output(bin("tsc"), ["--strict", "--module", "nodenext", "a.mts", "b.cts"], project);
  for (const file of ["a.mjs", "b.cjs"]) {
    expect(output("node", [file], project)).toBe("true 0.500000000 0.500000000 0.500000000\n");
  }
}

function expectUmbrella(project) {
  expectUsable(project, "ogive/dists/beta/quantile");
  const use = "console.log(dists.negativeBinomial.mgf(0, 2, 0.5), ...iter.erfinv([0]));";
  write(join(project, "c.mts"), `import { dists, iter } from "ogive"; ${use}`);
  write(join(project, "d.cts"), `import { dists, iter } from "ogive"; ${use}`);
  output(bin("tsc"), ["--strict", "--module", "nodenext", "c.mts", "d.cts"], project);
  for (const file of ["c.mjs", "d.cjs"]) expect(output("node", [file], project)).toBe("1 0\n");
  expect(output("npx", ["--no", "ogive", "special/erf", "0"], project)).toBe("0\n");
  expect(output("npx", ["--no", "simple-squiggle", "2 * 3"], project)).toContain("=> 6\n");
  const formats = ["--no", "--", "ogive", "run", "-e", 'String(0.5, ".0%")'];
  expect(output("npx", formats, project)).toBe('"50%"\n');
  const long = ["--no", "--", "fermi", "-n", "50M", "-threads", "2"];
  expect(output("npx", long, project, { input: "1 10\n+ 1 10" })).toMatch(/=> 3\.0 16\.6\n$/);
}

test("from the git URL", () => {
  expectUmbrella(projectWith("--prefer-offline", `git+${pathToFileURL(ROOT)}`));
});

test("from the root's tarball", () => {
  const packed = output("npm", ["pack", "--silent", "--pack-destination", scratch], ROOT);
  expectUmbrella(projectWith("--offline", join(scratch, packed.trim().split("\n").at(-1))));
});

test("from one function's tarballs", () => {
  const out = join(scratch, "tarballs");
  output("npm", ["run", "pack", "--", "dists/beta/quantile", "--out", out], ROOT);
  expectUsable(
    projectWith("--offline", ...readdirSync(out).map((file) => join(out, file))),
    FUNCTION,
  );
});

/** Starts a registry on loopback that anyone may publish to, and that asks no other. */
async function startRegistry() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const address = `127.0.0.1:${probe.address().port}`;
  await once(probe.close(), "close");
  const config = join(scratch, "verdaccio.yaml");
  const rules = { "**": { access: "$all", publish: "$all" } };
  write(config, JSON.stringify({ storage: "storage", packages: rules, web: { enable: false } }));
  const server = spawn(bin("verdaccio"), ["-c", config, "-l", address], { env, stdio: "ignore" });
  onTestFinished(() => server.kill());
  await vi.waitFor(() => fetch(`http://${address}/-/ping`), { timeout: 60_000, interval: 250 });
  return address;
}

test("from a registry that lerna has published to", async () => {
  const address = await startRegistry();
  // A copy that holds one function's packages: lerna wants a clean git tree, and edits manifests.
  const repo = join(scratch, "repo");
  const needed = closureOf(packages.filter(({ name }) => name === FUNCTION));
  for (const file of ["package.json", "lerna.json", ...needed.map(({ path }) => `lib/${path}`)]) {
    cpSync(join(ROOT, file), join(repo, file), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(repo, "node_modules"));
  write(join(repo, ".npmrc"), `//${address}/:_authToken=none\n`);
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Copy"]]) {
    output("git", [...identity, ...step], repo);
  }
  const registry = `--registry=http://${address}`;
  output(bin("lerna"), ["publish", "from-package", "--yes", registry], repo);
  const project = projectWith(registry, FUNCTION);
  expect(readdirSync(join(project, "node_modules", "@ogive"))).toHaveLength(needed.length);
  expectUsable(project, FUNCTION);
});
