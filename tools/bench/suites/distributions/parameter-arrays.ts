/** The array form with other parameters for each value, beside SciPy. */
import { checkAgreement, rowOf } from "../../compare.js";
import { ours } from "../../load.js";
import { uniforms } from "../../measure.js";
import { printRows, type Row, type Summary, summarize } from "../../report.js";
import { scipyTimer } from "../../scipy.js";
import { subjectAt } from "../../subjects.js";
import { timerOf } from "../../timers.js";

const N = 100_000;

type ArrayForm = (...args: (number | Float64Array)[]) => Float64Array;

/** Each function, the package that exports it, and how many of its parameters are arrays. */
const CASES = [
  { name: "normal/logpdf", home: "normal/pdf", arrays: 2 },
  { name: "t/cdf", home: "t/cdf", arrays: 1 },
  { name: "gamma/cdf", home: "gamma/cdf", arrays: 1 },
];

export default async function parameterArrays(filter: string): Promise<Summary[]> {
  const rows: Row[] = [];
  for (const { name, home, arrays } of CASES.filter((each) => each.name.match(filter))) {
    const { params, inputs } = subjectAt(home);
    const factors = uniforms(arrays * N).map((u) => 0.5 + u);
    const varied = params.map((param, i) =>
      i < arrays ? factors.slice(i * N, (i + 1) * N).map((factor) => factor * param) : param,
    );
    const args = [inputs(N), ...varied];
    const f = ours<Record<string, ArrayForm>>(`dists/${home}`)[name.split("/")[1]];
    const timers = new Map([
      ["Array form", timerOf(() => f(...args))],
      ["SciPy", await scipyTimer(name, args)],
    ]);
    checkAgreement(name, timers);
    rows.push(await rowOf(name, timers));
  }
  const title = "Arrays of parameters, 100,000 values, beside SciPy";
  printRows(title, rows, ["SciPy"]);
  return summarize(title, rows, ["SciPy"]);
}
