/**
 * Runs the benchmark suites on the built library: npm run bench [-- SUITE [FILTER]]
 *
 * SUITE is a file or a folder in suites/. The tool runs under tsx's ES module hook alone. The
 * CommonJS hook would recompile the library, and make it slower than users find it.
 */
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import { join, relative, sep } from "node:path";
import { filesUnder, ROOT } from "../workspace.js";
import { PEER_VERSIONS } from "./load.js";
import { printSummaries, type Summary } from "./report.js";
import { scipyVersions } from "./scipy.js";

const BENCH = join(ROOT, "tools", "bench");
const SUITES = join(BENCH, "suites");

const namesOf = (file: string): string[] => relative(SUITES, file).slice(0, -3).split(sep);

const [wanted, filter = ""] = process.argv.slice(2);
const files = filesUnder(SUITES).filter((file) => !wanted || namesOf(file).includes(wanted));
if (files.length === 0) {
  const names = new Set(filesUnder(SUITES).flatMap(namesOf));
  console.error(`There is no suite ${wanted}. Choose from: ${[...names].join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, Node ${process.version}, one thread`);
console.log([...PEER_VERSIONS, scipyVersions() ?? "no SciPy"].join(", "));
const summaries: Summary[] = [];
for (const file of files) {
  const child = fork(join(BENCH, "run-suite.ts"), [file, filter]);
  child.on("message", (lines: Summary[]) => summaries.push(...lines));
  const [status] = await once(child, "close");
  if (status !== 0) process.exitCode = 1;
}
printSummaries(summaries);
