/** SciPy and NumPy as a peer, in a Python process that stays open so that runs can interleave. */
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../workspace.js";

export interface Scipy {
  /** Nanoseconds a value for one run, or NaN where SciPy or the function is missing. */
  time(name: string, params: number[], x: Float64Array): Promise<number>;
  close(): void;
}

export async function startScipy(): Promise<Scipy> {
  const hasScipy = (python: string): boolean =>
    spawnSync(python, ["-c", "import scipy"]).status === 0;
  const python = ["/usr/bin/python3", "python3"].find(hasScipy);
  if (!python) return { time: async () => NaN, close: () => {} };
  const child = spawn(python, [join(ROOT, "tools", "bench", "python", "peers.py")], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const folder = mkdtempSync(join(tmpdir(), "ogive-bench-"));
  const file = join(folder, "values");
  await lines.next();
  return {
    async time(name, params, x) {
      writeFileSync(file, x);
      child.stdin.write(`${JSON.stringify({ name, params, file, count: x.length })}\n`);
      return Number((await lines.next()).value);
    },
    close() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
