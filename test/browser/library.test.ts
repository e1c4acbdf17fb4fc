import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../tools/workspace.js";
import { browse, NO_WASM } from "../support/browser.js";
import { relativeError } from "../support/library.js";

/** A user's script, which counts the calls that reach WebAssembly. */
const SCRIPT = `
import { dists, special } from "ogive";

let calls = 0;
const { Instance } = WebAssembly;
WebAssembly.Instance = function (module, imports) {
  const counted = (value) => (value.call ? (...args) => (calls++, value(...args)) : value);
  const { exports } = new Instance(module, imports);
  return { exports: Object.fromEntries(Object.entries(exports).map(([k, v]) => [k, counted(v)])) };
};
const p = Float64Array.from({ length: 4000 }, (_, i) => (i + 1) / 4000);
const over = (f) => () => f.strided(p.length, p, 1, p.slice(), 1);
const works = {
  erfinv: over(special.erfinv),
  cdf: over(dists.normal.cdf.factory(0.5, 0.01)),
  quantile: over(dists.normal.quantile.factory(0, 1)),
  draws: () => dists.gamma.random.factory(2.5, 1, { seed: 1 }).fill(p.slice()),
};
window.results = Object.entries(works).map(([name, work]) => {
  calls = 0;
  return { name, values: [...work()], calls };
});`;

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
const open = browse(folder);

beforeAll(async () => {
  writeFileSync(join(folder, "index.html"), '<!doctype html><script src="main.js"></script>');
  const stdin = { contents: SCRIPT, resolveDir: ROOT };
  await build({ stdin, bundle: true, tsconfigRaw: {}, outfile: join(folder, "main.js") });
});
afterAll(() => rmSync(folder, { recursive: true }));

test("uses SIMD, and gives the same results under a policy that forbids it", async () => {
  const resultsUnder = async (csp) =>
    (await open("index.html", { csp })).evaluate(() => window.results);
  const [fast, plain] = [await resultsUnder(undefined), await resultsUnder(NO_WASM)];
  // R: qnorm(0.975)
  expect(fast[2].values[3899]).toBeCloseTo(1.959963984540054, 14);
  fast.forEach(({ name, values, calls }, i) => {
    expect([calls > 0, plain[i].calls], name).toEqual([true, 0]);
    const worst = Math.max(...values.map((x, k) => relativeError(x, plain[i].values[k])));
    expect(worst, name).toBeLessThanOrEqual(name === "draws" ? 1e-14 : 0);
  });
});
