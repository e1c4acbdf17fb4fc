import { execFileSync } from "node:child_process";
import { umbrella } from "../../workspace.js";
import { printTable, race, type Work } from "../measure.js";
import { subjectAt } from "../subjects.js";

const SPECIFIERS = [
  "ogive",
  "ogive/dists/beta/quantile",
  "@ogive/dists-levy-quantile",
  "@ogive/dists-beta-quantile",
  "@ogive/stats-kstest",
];

const FIRST_CALLS = ["normal/cdf", "triangular/quantile", "gamma/cdf"];
const LENGTH = 1000;
const ROUNDS = 15;

function outputOf(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: umbrella.folder, encoding: "utf8" });
}

function node(...args: string[]): Work {
  return () => outputOf(...args).length;
}

function imports(): void {
  const works = SPECIFIERS.flatMap((specifier) => [
    node("--input-type=module", "--eval", `import "${specifier}"`),
    node("--eval", `require("${specifier}")`),
  ]);
  const [bare, ...times] = race([node("--eval", "0"), ...works], 1e6, 30);
  printTable(
    `Whole process, ms over the ${bare.toFixed(1)} of node --eval 0`,
    ["Module", "import", "require"],
    SPECIFIERS.map((specifier, i) => [specifier, times[2 * i] - bare, times[2 * i + 1] - bare]),
  );
}

/** The least milliseconds, in a fresh process, of the import and of two strided calls after it. */
function firstCall(name: string): number[] {
  const { params, inputs } = subjectAt(name);
  const script = `
    const x = Float64Array.of(${inputs(LENGTH)});
    const y = new Float64Array(x.length);
    const marks = [performance.now()];
    const { dists } = await import("ogive");
    marks.push(performance.now());
    for (let call = 0; call < 2; call++) {
      dists.${name.replace("/", ".")}.factory(${params}).strided(x.length, x, 1, y, 1);
      marks.push(performance.now());
    }
    console.log(JSON.stringify(marks.slice(1).map((mark, i) => mark - marks[i])));`;
  const runs = Array.from({ length: ROUNDS }, (): number[] =>
    JSON.parse(outputOf("--input-type=module", "--eval", script)),
  );
  return runs[0].map((_, i) => Math.min(...runs.map((run) => run[i])));
}

function firstCalls(): void {
  printTable(
    `A factory and its strided call on ${LENGTH} values in a fresh process, ms`,
    ["Function", "Import of ogive", "First call", "Second call", "The first adds"],
    FIRST_CALLS.map((name) => {
      const [load, first, second] = firstCall(name);
      return [name, load, ...[first, second, first - second].map((time) => time.toFixed(2))];
    }),
  );
}

export default function startup(filter: string): void {
  if ("imports".includes(filter)) imports();
  if ("first-call".includes(filter)) firstCalls();
}
