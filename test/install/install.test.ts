// Installs Ogive into empty projects, in each way that docs/installing.md gives and from a registry.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { closureOf } from "../../tools/graph.js";
import { packages, ROOT, write } from "../../tools/workspace.js";
import { env, output, run } from "../support/shell.js";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 120_000 });

const scratch = mkdtempSync(join(tmpdir(), "ogive-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const bin = (name) => join(ROOT, "node_modules", ".bin", name);
const TOOLCHAINS = join(ROOT, "test", "install", "toolchains");
const toolchain = (name) => join(TOOLCHAINS, "node_modules", ".bin", name);
beforeAll(() => {
  output(
    "npm",
    ["ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"],
    TOOLCHAINS,
  );
}, 600_000);

const STRICT = ["--strict", "--skipDefaultLibCheck"];
const INSTALL = ["install", "--no-audit", "--no-fund"];
const FUNCTION = "@ogive/dists-beta-quantile";

function emptyProject() {
  const project = mkdtempSync(join(scratch, "project-"));
  write(join(project, "package.json"), "{}");
  return project;
}

function projectWith(...args) {
  const project = emptyProject();
  output("npm", [...INSTALL, ...args], project);
  return project;
}

/** The same by pnpm or Yarn, from an empty store and with no network. */
function projectBy(manager, tarball) {
  const project = emptyProject();
  const store = [manager === "pnpm" ? "--store-dir" : "--cache-folder", join(scratch, manager)];
  output(toolchain(manager), ["add", "--offline", ...store, tarball], project);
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
  write(join(project, "old.ts"), `import quantile, { isf } from "${specifier}";${use}`);
  output(bin("tsc"), [...STRICT, "--module", "nodenext", "a.mts", "b.cts"], project);
  // The oldest TypeScript that is supported, whose default for this is to ignore `exports`.
  output(toolchain("tsc"), [...STRICT, "--module", "commonjs", "old.ts"], project);
  for (const file of ["a.mjs", "b.cjs", "old.js"]) {
    expect(output("node", [file], project)).toBe("true 0.500000000 0.500000000 0.500000000\n");
  }
}

/** Runs a test file on Jest as it comes, with no configuration. */
function expectJestPasses(project, tests) {
  write(join(project, "use.test.js"), tests);
  output(toolchain("jest"), ["--cacheDirectory", join(scratch, "jest")], project);
}

function expectJestLoads(project, specifier) {
  expectJestPasses(
    project,
    `const quantile = require("${specifier}");
    test("loads", () => {
      expect(quantile(0.25, 2, 1)).toBeCloseTo(0.5, 14);
      expect(quantile.isf([0.75], 2, 1)).toEqual([expect.closeTo(0.5, 14)]);
    });`,
  );
}

/** Asks @arethetypeswrong/cli, which tries node10, node16 from both formats, and bundler. */
function expectRightTypes(tarball, ...flags) {
  const { stdout, status } = run(toolchain("attw"), [tarball, "--no-definitely-typed", ...flags]);
  expect(stdout).toContain("No problems found");
  expect(status).toBe(0);
}

function npmPack(folder) {
  const out = mkdtempSync(join(scratch, "packed-"));
  output("npm", ["pack", "--silent", "--pack-destination", out], folder);
  return join(out, readdirSync(out)[0]);
}

/** A namespace at each depth, and the first package of each group and of each kind in a family. */
const SUBPATHS = ["package.json", "dists", "dists/t", "special"].concat(
  packages
    .filter(({ group, path }, i) => group !== packages[i - 1]?.group || path.startsWith("dists/t/"))
    .map(({ path }) => path),
);

function expectUmbrella(project) {
  expectUsable(project, "ogive/dists/beta/quantile");
  const use = "console.log(dists.negativeBinomial.mgf(0, 2, 0.5), ...iter.erfinv([0]));";
  write(join(project, "c.mts"), `import { dists, iter } from "ogive"; ${use}`);
  write(join(project, "d.cts"), `import { dists, iter } from "ogive"; ${use}`);
  output(bin("tsc"), [...STRICT, "--module", "nodenext", "c.mts", "d.cts"], project);
  for (const file of ["c.mjs", "d.cjs"]) expect(output("node", [file], project)).toBe("1 0\n");
  expect(output("npx", ["--no", "ogive", "special/erf", "0"], project)).toBe("0\n");
  expect(output("npx", ["--no", "simple-squiggle", "2 * 3"], project)).toContain("=> 6\n");
  const formats = ["--no", "--", "ogive", "run", "-e", 'String(0.5, ".0%")'];
  expect(output("npx", formats, project)).toBe('"50%"\n');
  const long = ["--no", "--", "fermi", "-n", "50M", "-threads", "2"];
  expect(output("npx", long, project, { input: "1 10\n+ 1 10" })).toMatch(/=> 3\.0 16\.6\n$/);
}

// An install from git builds the whole project, so it runs beside the other tests.
let installingFromGit;
beforeAll(() => {
  const cwd = emptyProject();
  const args = [...INSTALL, "--prefer-offline", `git+${pathToFileURL(ROOT)}`];
  installingFromGit = promisify(execFile)("npm", args, { cwd, env, timeout: 600_000 }).then(
    () => cwd,
  );
});

describe("from the root's tarball", () => {
  let tarball, project;
  beforeAll(() => {
    tarball = npmPack(ROOT);
    project = projectWith("--offline", tarball);
  }, 600_000);

  test("by npm", () => expectUmbrella(project));
  test("by pnpm", () => expectUmbrella(projectBy("pnpm", tarball)));

  test("it takes at most 35 MB of disk", () => {
    const kilobytes = Number.parseInt(output("du", ["-sk", "node_modules/ogive"], project));
    expect(kilobytes).toBeLessThanOrEqual(35 * 1024);
  });

  test("Jest loads it, and every subpath", () => {
    expectJestPasses(
      project,
      `test("the umbrella", () => {
        const { dists } = require("ogive");
        const long = new Float64Array(10000).fill(2);
        expect(dists.normal.cdf(long, 2, 1)).toEqual(long.map(() => 0.5));
        expect(dists.normal.random.factory(0, 1, { seed: 1 }).fill(long).includes(2)).toBe(false);
      });
      test.each(${JSON.stringify(packages.map(({ path }) => `ogive/${path}`))})("%s", (path) => {
        expect(Object.keys(require(path))).not.toEqual([]);
      });`,
    );
  });

  test("its types are right", () => expectRightTypes(tarball, "--entrypoints", ".", ...SUBPATHS));

  test.for([
    ["commonjs", "node10", "ts"],
    ["node16", "node16", "cts"],
    ["node16", "node16", "mts"],
    ["esnext", "bundler", "ts"],
  ])(
    "the oldest TypeScript reads every declaration: %s, %s, .%s",
    ([module, resolution, ending]) => {
      const imports = packages.map(({ path }, i) => `import * as p${i} from "ogive/${path}";`);
      const use = `
      import { dists, random } from "ogive";
      import { generator, type Rng } from "ogive/random/generator";
      import type { Forms } from "ogive/core/factory";
      const rngs: [Rng, random.Rng] = [generator(), random.generator()];
      const cdf: Forms<[x: number, nu: number]> = dists.t.cdf;
      const ys: number[] = cdf([1, 2], 3);`;
      write(join(project, `all.${ending}`), imports.join("\n") + use);
      const flags = ["--module", module, "--moduleResolution", resolution, "--target", "es2020"];
      output(toolchain("tsc"), [...STRICT, "--noEmit", ...flags, `all.${ending}`], project);
    },
  );
});

describe("from one function's tarball", () => {
  let tarball;
  beforeAll(() => {
    const out = join(scratch, "tarballs");
    output("npm", ["run", "pack", "--", "dists/beta/quantile", "--out", out], ROOT);
    tarball = join(out, readdirSync(out)[0]);
  });

  test.for(["npm", "pnpm", "yarn"])("by %s", (manager) => {
    const project =
      manager === "npm" ? projectWith("--offline", tarball) : projectBy(manager, tarball);
    expectUsable(project, FUNCTION);
    expectJestLoads(project, FUNCTION);
  });

  test("its types are right", () => expectRightTypes(tarball));
});

test.for(["special/erfc", "core/factory", "estimate/squiggle", "ogive"])(
  "the types that %s publishes are right",
  (path) => {
    const flags = path === "ogive" ? ["--entrypoints", ".", ...SUBPATHS] : [];
    expectRightTypes(npmPack(join(ROOT, "lib", path)), ...flags);
  },
);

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
  expectJestLoads(project, FUNCTION);
});

test("from the git URL", async () => expectUmbrella(await installingFromGit));
