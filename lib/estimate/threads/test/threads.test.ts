// These run the build, since only it has a worker's code.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { output } from "../../../../test/support/shell.js";
import { ROOT, write } from "../../../../tools/workspace.js";

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Gives a script `awaitWorker`, which holds the main thread until a worker has taken a chunk. */
const SPY = join(folder, "spy.cjs");
write(
  SPY,
  `const threads = require("node:worker_threads");
  threads.Worker = class extends threads.Worker {
    constructor(code, options) {
      super(code, options);
      const { next } = options.workerData;
      globalThis.awaitWorker = () => {
        const end = Date.now() + 50_000;
        while (Atomics.wait(next, 0, 1, 10) === "timed-out") {
          if (Date.now() > end) throw new Error("no worker took a chunk");
        }
      };
    }
  };`,
);

const QUESTION = `import { Gumbel } from "ogive/dists/gumbel/ctor";
  import { estimate, given, greater, model } from "ogive/estimate/engine";
  import { estimateInThreads } from "ogive/estimate/threads";
  const { beta, correlate, mixture, source } = model();
  const [a, b] = correlate([beta(2, 3), source(Gumbel, 0, 1)], 0.5);
  const value = given(mixture([a, b], [a, 1]), greater(b, -1));
  const options = { samples: 2.1e6, exact: false };
  const answer = process.env.ALONE
    ? Promise.resolve(estimate(value, options))
    : estimateInThreads(value, { ...options, threads: 2, onProgress: () => awaitWorker() });
  answer.then((result) => console.log(JSON.stringify(result)));`;

const node = (args, options) =>
  output(process.execPath, ["--require", SPY, ...args], ROOT, options);
const asModule = (script) => ["--input-type=module", "-e", script];

let alone;
const expected = () => (alone ??= node(asModule(QUESTION), { env: { ALONE: "1" } }));

test("a worker restores any family, a correlation and a condition", () => {
  expect(node(asModule(QUESTION))).toBe(expected());
});

test.each([
  ["esm", "main.mjs"],
  ["cjs", "main.cjs"],
])("a user's %s bundle holds its worker, and runs no file beside it", (format, name) => {
  const outfile = join(folder, name);
  const stdin = { contents: QUESTION, resolveDir: ROOT };
  const options = { stdin, outfile, format, platform: "node", tsconfigRaw: {} };
  expect(buildSync({ ...options, bundle: true, minify: true }).warnings).toEqual([]);
  write(join(folder, "worker.js"), 'console.log("the user\'s own worker ran");');
  expect(node([outfile])).toBe(expected());
});

test("one seed gives one answer on one thread, on two and on three", () => {
  const script = `import { model, multiply, log, estimate } from "ogive/estimate/engine";
    import { estimateInThreads } from "ogive/estimate/threads";
    const { to, beta, mixture, truncate } = model();
    const value = truncate(mixture([0, to(1, 3), multiply(beta(2, 3), log(to(20, 90)))]), 0, 3);
    const options = { samples: 8e6 + 1, seed: 3 };
    console.log(JSON.stringify(estimate(value, options)));
    for (const threads of [2, 3]) console.log(JSON.stringify(await estimateInThreads(value, { ...options, threads })));
    const stop = new AbortController();
    const onProgress = () => stop.abort("stopped");
    await estimateInThreads(value, { samples: 4e9, signal: stop.signal, onProgress }).catch(console.log);`;
  const [one, ...rest] = node(asModule(script)).trim().split("\n");
  expect(JSON.parse(one).samples).toBe(8e6 + 1);
  expect(rest).toEqual([one, one, "stopped"]);
});
