/** Statistics on data as users hold them: plain arrays, windows and matrices. */
import { compileFunction } from "node:vm";
import { checkAgreement, rowOf } from "../../compare.js";
import { ours, peer } from "../../load.js";
import { loopOf, printTable, uniforms } from "../../measure.js";
import { printRows, type Row, type Summary, summarize } from "../../report.js";
import { bestTimes, type Timer, timerOf } from "../../timers.js";

type Call = (...args: unknown[]) => never;

const loaded: Record<string, Call> = {};

/** Finding a package again would be timed with the work. */
const own = (path: string): Call => (loaded[path] ??= ours<Call>(path));
const stat = (name: string): Call => own(`stats/${name}`);
const stdlib = (path: string): Call => peer<Call>(`@stdlib/${path}`) as Call;

/** A plain array as JSON gives it, with its numbers unboxed. */
const plain = (x: Float64Array): number[] => JSON.parse(`[${x}]`);

/** Each function's name in simple-statistics and in d3-array. */
const PLAIN: Record<string, [simple: string, d3: string]> = {
  mean: ["mean", "mean"],
  sum: ["sum", "sum"],
  stdev: ["sampleStandardDeviation", "deviation"],
  max: ["max", "max"],
  median: ["median", "median"],
};

async function checkedRow(name: string, timers: Map<string, Timer | undefined>): Promise<Row> {
  checkAgreement(name, timers);
  return rowOf(name, timers);
}

const besideStdlib = ([own, theirs]: Timer[]): Map<string, Timer> =>
  new Map([
    ["Ogive", own],
    ["stdlib", theirs],
  ]);

/** The timer of work in which each result takes so many values. */
const over = (count: number, timer: Timer): Timer => ({
  ...timer,
  time: async () => (await timer.time()) / count,
});

function report(title: string, rows: Row[], rivals: string[]): Summary[] {
  printRows(title, rows, rivals);
  return summarize(title, rows, rivals);
}

/** Times `f` on arrays that differ, so that no processor can learn one's order. */
function onArrays(f: unknown, arrays: number[][], before: number[] = [], after = false): Timer {
  const call = `f(${[...before, "arrays[i]", ...(after ? [1] : [])]})`;
  const code = `// ${Math.random()}\nfor (let i = 0; i < y.length; i++) y[i] = ${call};\nreturn y;`;
  const [loop, y] = [compileFunction(code, ["f", "arrays", "y"]), new Float64Array(arrays.length)];
  return over(
    arrays[0].length,
    timerOf(() => loop(f, arrays, y)),
  );
}

async function plainArrays(): Promise<Summary[]> {
  const rows: Row[] = [];
  const values = uniforms(300_000);
  const [simple, d3] = ["simple-statistics", "d3-array"].map((name) =>
    peer<Record<string, Call>>(name),
  );
  for (const n of [20, 1000, 300_000]) {
    const arrays = Array.from({ length: Math.ceil(40_000 / n) }, (_, i) =>
      values.subarray(i * n, (i + 1) * n),
    ).map(plain);
    for (const [name, names] of Object.entries(PLAIN)) {
      // stdlib's fastest form is strided. It has no median of unsorted values.
      const strided = peer(
        name === "sum" ? "@stdlib/blas/ext/base/gsum" : `@stdlib/stats/strided/${name}`,
      );
      const timers = new Map([
        ["Ogive", onArrays(stat(name), arrays)],
        [
          "stdlib",
          strided ? onArrays(strided, arrays, name === "stdev" ? [n, 1] : [n], true) : undefined,
        ],
        ["simple-statistics", onArrays(simple?.[names[0]], arrays)],
        ["d3-array", onArrays(d3?.[names[1]], arrays)],
      ]);
      rows.push(await checkedRow(`${name} of ${n.toLocaleString("en")}`, timers));
    }
  }
  return report("Plain arrays, beside the fastest of three peers", rows, [
    "stdlib",
    "simple-statistics",
    "d3-array",
  ]);
}

async function windows(): Promise<Summary[]> {
  const [x, options] = [uniforms(100_000), { window: 250 }];
  const [whole, stepwise]: Row[][] = [[], []];
  for (const name of ["mean", "sum", "variance", "stdev", "max", "range"]) {
    const [peerAdd, ownAdd] = [
      stdlib(`stats/incr/m${name}`)(250),
      stat("accumulator")(stat(name), options),
    ];
    // `moving` makes a new array, so the loop beside it does too.
    const makers = [
      () => stat("moving")(x, stat(name), options),
      loopOf(peerAdd, x, [], true, "new"),
    ];
    whole.push(await rowOf(name, besideStdlib(makers.map(timerOf))));
    const loops = [ownAdd, peerAdd].map((add) => timerOf(loopOf(add, x)));
    stepwise.push(await rowOf(name, besideStdlib(loops)));
  }
  return [
    ...report("moving over 250, beside a loop of stdlib's incr", whole, ["stdlib"]),
    ...report("accumulator over 250, beside stdlib's incr", stepwise, ["stdlib"]),
  ];
}

async function matrices(): Promise<Summary[]> {
  const X = stdlib("ndarray/ctor")(
    "float64",
    uniforms(1e6),
    [1000, 1000],
    [1000, 1],
    0,
    "row-major",
  );
  const rows: Row[] = [];
  for (const dim of [0, 1]) {
    const timers = [stat("mean"), stdlib("stats/mean")].map((f) =>
      over(
        1000,
        timerOf(() => (f(X, { dims: [dim] }) as { data: Float64Array }).data),
      ),
    );
    rows.push(await checkedRow(`mean, dims [${dim}]`, besideStdlib(timers)));
  }
  return report("1,000 by 1,000, beside stdlib's mean", rows, ["stdlib"]);
}

async function growth(): Promise<void> {
  const typed = uniforms(100_000);
  const arrays = [typed, plain(typed)];
  const works: [string, (() => Float64Array)[]][] = [
    [
      "moving median: a window of 100, and of 10,000",
      [100, 10_000].map((window) => () => stat("moving")(typed, stat("median"), { window })),
    ],
    ["cusum: a Float64Array, and a plain array", arrays.map((x) => () => stat("cusum")(x))],
    ...["normal", "uniform"].map((family): [string, (() => Float64Array)[]] => [
      `${family} cdf: a Float64Array, and a plain array`,
      arrays.map((x) => () => own(`dists/${family}/cdf`)(x, 0, 1)),
    ]),
  ];
  const rows = [];
  for (const [name, pair] of works) {
    const [first, second] = await bestTimes(pair.map(timerOf));
    rows.push([name, first, second, second / first]);
  }
  printTable("100,000 values, ns a value", ["Work", "First", "Second", "Second over first"], rows);
}

export default async function forms(): Promise<Summary[]> {
  const summaries = [...(await plainArrays()), ...(await windows()), ...(await matrices())];
  await growth();
  return summaries;
}
