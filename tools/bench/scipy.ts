/** SciPy and NumPy as a peer, in a Python process that stays open so that runs can interleave. */
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../workspace.js";
import { CHECKED, RUN_MS, type Timer } from "./timers.js";

/** The versions that `python3` has, or undefined if it lacks SciPy. */
export function scipyVersions(): string | undefined {
  const script =
    "import numpy, scipy; print(f'SciPy {scipy.__version__}, NumPy {numpy.__version__}')";
  return spawnSync("python3", ["-c", script], { encoding: "utf8" }).stdout?.trim() || undefined;
}

/** Sends a request to python/peers.py. Each Float64Array in it goes through a file. */
type Ask = <T>(request: object) => Promise<T>;

function start(): Ask {
  const child = spawn("python3", [join(ROOT, "tools", "bench", "python", "peers.py")], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const folder = mkdtempSync(join(tmpdir(), "ogive-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  function filed(key: string, value: unknown): unknown {
    if (!(value instanceof Float64Array)) return value;
    writeFileSync(join(folder, key), value);
    return join(folder, key);
  }
  return async (request) => {
    child.stdin.write(`${JSON.stringify(request, filed)}\n`);
    return JSON.parse((await lines.next()).value);
  };
}

let ask: Ask | undefined;

/** SciPy's timer for a function, if it has the function. Only the latest timer may be used. */
export async function scipyTimer(
  name: string,
  args: (number | Float64Array)[],
): Promise<Timer | undefined> {
  const send = (ask ??= scipyVersions() ? start() : async <T>() => null as T);
  const results = await send<number[] | null>({ name, args, checked: CHECKED });
  return results ? { results, time: () => send<number>({ seconds: RUN_MS / 1000 }) } : undefined;
}
