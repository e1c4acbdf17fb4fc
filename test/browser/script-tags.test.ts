import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, read, write } from "../../tools/workspace.js";
import { browse } from "../support/browser.js";
import { output, run } from "../support/shell.js";

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
const open = browse(folder);
const pack = (...paths) => ["run", "-s", "pack", "--", "--browser", ...paths, "--out", folder];

beforeAll(() => {
  output("npm", pack("dists/beta/quantile", "dists/negative-binomial/pmf"), ROOT);
  cpSync(join(ROOT, "dist", "browser"), folder, { recursive: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** What a page's script leaves in `result`. The page is not in UTF-8, as an old one may not be. */
async function resultOf(tags) {
  write(join(folder, "index.html"), `<!doctype html><meta charset="windows-1252">${tags}`);
  return (await open("index.html")).evaluate(() => window.result);
}

const classic = (files, use) =>
  resultOf(
    `${files.map((name) => `<script src="${name}.umd.js" charset="windows-1252"></script>`).join("")}
    <script>window.result = ${use};</script>`,
  );

const asModule = (names, file, use) =>
  resultOf(
    `<script type="module">import ${names} from "./${file}.js"; window.result = ${use};</script>`,
  );

const near = (...values) => values.map((x) => expect.closeTo(x, 12));

// R: qnorm(0.975), t.test(1:4)$statistic. The array is long enough for a kernel.
const LIBRARY = [
  `[dists.normal.quantile(new Float64Array(4000).fill(0.975), 0, 1)[3999],
    stats.ttest([1, 2, 3, 4]).statistic, special.erf(0), ...iter.erfinv([0])]`,
  near(1.959963984540054, 3.872983346207417, 0, 0),
];

const TOOLS = [
  `[engine.estimate(engine.model().normal(3, 1)).mean, squiggle.run("mean(uniform(0, 4))").result,
    engine.estimate(fermi("2\\n\\u00d7 3").value).mean, families.families.levy.parameterNames.length]`,
  near(3, 2, 6, 2),
];

// Beta(2, 1) has the cdf x².
const FUNCTION = ["[quantile(0.25, 2, 1), isf(0.19, 2, 1)]", near(0.5, 0.9)];

test.each([
  ["ogive", "{ dists, iter, special, stats }", "ogive", ...LIBRARY],
  ["ogive-estimate", "{ engine, families, fermi, squiggle }", "ogive.estimate", ...TOOLS],
  ["ogive-dists-beta-quantile", "{ quantile, isf }", "ogive.dists.beta.quantile", ...FUNCTION],
])("%s loads as a module and as a classic script", async (file, names, global, use, want) => {
  expect(await asModule(names, file, use)).toEqual(want);
  expect(await classic([file], `((${names}) => ${use})(${global})`)).toEqual(want);
});

test("one function is its module's default, and its own global", async () => {
  const [file, call] = ["ogive-dists-negative-binomial-pmf", "pmf(0, 2, 0.5)"];
  expect([
    await asModule("pmf", file, call),
    await classic([file], `ogive.dists.negativeBinomial.${call}`),
  ]).toEqual(near(0.25, 0.25));
});

test.each([
  [["ogive", "ogive-estimate"], "[ogive.stats.mean, ogive.estimate.fermi]"],
  [["ogive-estimate", "ogive"], "[ogive.stats.mean, ogive.estimate.fermi]"],
  [
    ["ogive-dists-beta-quantile", "ogive-dists-negative-binomial-pmf"],
    "[ogive.dists.beta.quantile, ogive.dists.negativeBinomial.pmf]",
  ],
])("%s share the global", async (files, functions) => {
  expect(await classic(files, `${functions}.map((f) => typeof f)`)).toEqual([
    "function",
    "function",
  ]);
});

test("UMD serves an AMD loader and CommonJS, and then sets no global", () => {
  const host = { define: Object.assign((_, load) => (host.loaded = load()), { amd: {} }) };
  runInNewContext(read(folder, "ogive-dists-beta-quantile.umd.js"), host);
  const { dists } = createRequire(import.meta.url)("../../dist/browser/ogive.umd.js");
  expect([host.loaded(0.25, 2, 1), dists.beta.quantile(0.25, 2, 1)]).toEqual(near(0.5, 0.5));
  expect([host.ogive, globalThis.ogive]).toEqual([undefined, undefined]);
});

test("a package that needs Node is refused", () => {
  const { status, stderr } = run("npm", pack("estimate/threads"), { cwd: ROOT });
  expect([status, stderr.split("\n")[0]]).toEqual([2, "estimate/threads needs Node."]);
});
