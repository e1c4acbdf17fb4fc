import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { camelCase } from "@ogive/cli-catalog/names";
import { packages } from "../tools/workspace.js";
import { CLI, env, ogive } from "./support/shell.js";

const session = (...lines) => ogive(["repl"], { input: `${lines.join("\n")}\n` });

test.each([
  ["dists.negativeBinomial.mgf(0, 2, 0.5)", /^1\n$/],
  ["special.invnorm(Float64Array.of(0.5))", /^Float64Array/],
  ["help(dists.levy.quantile)", /^@ogive\/dists-levy-quantile\n[^]*> quantile\(/],
  ["help(dists.levy.isf)", /^@ogive\/dists-levy-quantile\n/],
  ["help(dists.levy)", /^dists\/levy\/cdf\n/],
  ["help('iter/erfinf')", /Did you mean:\n {2}iter\/erfinv/],
  ["help(dists.levy.quantil)", /^That is no function of Ogive/],
  ["help()", /example\(stats\.kstest\)/],
  ["help", /^Ogive is loaded[^]*example\(stats\.kstest\)/],
  ["dists.levy.cdf", /^\[Function: cdf\]/],
  ["stats.quantile", /^\[Function: quantile\]/],
  ["help(dists.levy.cdf)", /^f\.strided\(N, x, strideX, y, strideY\)$/m],
  ["example(stats.kstest)", /> kstest\(x, "normal", 0, 1\)\.pValue\n0\.00\d{10}/],
  ["example(dists.levy.isf)", /^> isf\(/],
  ["example(stats.kstest)\ntypeof x", /'undefined'\n$/],
])("%s", (line, text) => {
  expect(session(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test("every function's example runs", () => {
  const names = packages
    .filter(({ group }) => ["dists", "special", "stats", "iter"].includes(group))
    .map(({ path }) => camelCase(path).replaceAll("/", "."));
  const { stdout } = session(...names.map((name) => `example(${name})`));
  expect(stdout.match(/^Uncaught.*|.*no (example|function).*/gm)).toBe(null);
  expect(stdout.match(/^> /gm).length).toBeGreaterThan(names.length);
});

test("in a terminal, Tab completes a name", async () => {
  const home = mkdtempSync(join(tmpdir(), "ogive-"));
  const asTerminal = "data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true";
  const child = spawn(process.execPath, ["--import", asTerminal, CLI, "repl"], {
    env: { ...env, HOME: home, USERPROFILE: home, TERM: "xterm", NO_COLOR: "1" },
  });
  onTestFinished(() => {
    child.kill();
    rmSync(home, { recursive: true, force: true });
  });
  let screen = "";
  child.stdout.on("data", (text) => (screen += text));
  const shows = (text) => vi.waitFor(() => expect(screen).toContain(text), { timeout: 20_000 });
  await shows("ogive> ");
  screen = "";
  child.stdin.write("help(dists.gumbel.qua\t");
  await shows("ntile");
  child.stdin.write(")\r");
  await shows("@ogive/dists-gumbel-quantile");
});
