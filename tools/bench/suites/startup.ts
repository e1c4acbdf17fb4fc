import { execFileSync } from "node:child_process";
import { umbrella } from "../../workspace.js";
import { printTable, race, type Work } from "../measure.js";

const SPECIFIERS = [
  "ogive",
  "ogive/dists/beta/quantile",
  "@ogive/dists-levy-quantile",
  "@ogive/dists-beta-quantile",
  "@ogive/stats-kstest",
];

function node(...args: string[]): Work {
  return () => execFileSync(process.execPath, args, { cwd: umbrella.folder }).length;
}

export default function startup(): void {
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
