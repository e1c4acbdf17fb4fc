// A hundred million values, shared between two worker threads whose heaps could not hold them.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/workspace.js";

const require = createRequire(join(ROOT, "package.json"));
const { stats } = require("ogive");
const N = 1e8;

const PROGRAM = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { stats } = require(${JSON.stringify(require.resolve("ogive"))});
  const [add, sketch] = [stats.accumulator(stats.variance), stats.sketch()];
  for (let i = workerData; i < workerData + ${N / 2}; i++) {
    add(1e9 + i);
    sketch.add(i);
  }
  parentPort.postMessage([add.toJSON(), sketch.toJSON(), process.memoryUsage().arrayBuffers]);`;

test("their states merge to the result of the whole", async () => {
  const options = { eval: true, resourceLimits: { maxOldGenerationSizeMb: 32 } };
  const workers = [0, N / 2].map((workerData) => new Worker(PROGRAM, { ...options, workerData }));
  const [add, sketch] = [stats.accumulator(stats.variance), stats.sketch()];
  for (const [[moments, buckets, bytes]] of await Promise.all(
    workers.map((each) => once(each, "message")),
  )) {
    add.merge(moments);
    sketch.merge(buckets);
    expect(bytes).toBeLessThan(32e6);
  }
  expect(add() / ((N * (N + 1)) / 12)).toBeCloseTo(1, 11);
  expect(sketch.count).toBe(N);
  expect(Math.abs(sketch.quantile(0.99) / (0.99 * N) - 1)).toBeLessThan(0.001);
});
