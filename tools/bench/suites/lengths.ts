/** How the cost of a strided call depends on its length. */
import { compileFunction } from "node:vm";
import { NOT_SAMPLERS } from "../groups.js";
import { loopOf, printTable, race } from "../measure.js";
import { subjectsMatching } from "../subjects.js";

const HEADLINE = "erfinv|^normal/(pdf|cdf|quantile)|^(gamma|beta)/(cdf|quantile)|^exponential/cdf";
const SHORT = 8;
const REPEATS = 2000;

export default function lengths(filter: string): void {
  const subjects = subjectsMatching(NOT_SAMPLERS, filter || HEADLINE);
  const rows = subjects.map(({ name, own, params, inputs }) => {
    const f = own.factory(...params);
    const x = inputs(1e7);
    const y = new Float64Array(x.length);
    const short = compileFunction(
      `// ${name}
      for (let i = 0; i < ${SHORT * REPEATS}; i += ${SHORT}) f.ndarray(${SHORT}, x, 1, i, y, 1, i);
      return y[0];`,
      ["f", "x", "y"],
    );
    const loop = loopOf(f, x.subarray(0, SHORT * REPEATS));
    const brief = race([() => loop()[0], () => short(f, x, y)], SHORT * REPEATS, 40);
    const long = [1e5, 1e6, 1e7].flatMap((N) => race([() => f.strided(N, x, 1, y, 1)[0]], N, 3));
    return [name, ...brief, ...long];
  });
  const header = [
    "Function",
    "Loop over the factory",
    `N = ${SHORT}`,
    "N = 1e5",
    "N = 1e6",
    "N = 1e7",
  ];
  printTable("Strided calls by length, nanoseconds a value", header, rows);
}
