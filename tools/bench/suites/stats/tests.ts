import type { correlation } from "@ogive/stats-correlation";
import type { mannWhitney } from "@ogive/stats-mann-whitney";
import { ours, peer } from "../../load.js";
import { type Cell, printTable, race, uniforms } from "../../measure.js";

type Data = Float64Array | number[];
type Call = (x: Data, y: Data) => number;

const N = 1_000_000;

/** Any function of the three libraries. The rows check that their results agree. */
type Loose = (...args: unknown[]) => number & number[] & { statistic: number };
const own = (name: string): Loose => ours(`stats/${name}`);
const stdlib = (name: string): Loose => peer(`@stdlib/stats/${name}`) as Loose;
const simple = peer("simple-statistics") as Record<string, Loose>;

/** The rank correlation of simple-statistics needs plain arrays. */
const plain = (x: Data): number[] => (Array.isArray(x) ? x : Array.from(x));

/** The calls of Ogive, stdlib and simple-statistics, and their rounds. One round is for plain arrays. */
function contests(): [string, (Call | undefined)[], number][] {
  const [ttest2, correlate, covariance, ranks] = [
    "ttest2",
    "correlation",
    "covariance",
    "ranks",
  ].map(own);
  const [theirTtest2, theirRanks, dpcorr, dmean, dcovarmtk] = [
    "ttest2",
    "ranks",
    "strided/dpcorr",
    "strided/dmean",
    "strided/dcovarmtk",
  ].map(stdlib);
  const equal = { variance: "equal" };
  return [
    [
      "ttest2",
      [
        (x, y) => ttest2(x, y, equal).statistic,
        (x, y) => theirTtest2(x, y, equal).statistic,
        simple.tTestTwoSample,
      ],
      25,
    ],
    [
      "covariance",
      [
        covariance,
        (x, y) => dcovarmtk(N, 1, dmean(N, x, 1), x, 1, dmean(N, y, 1), y, 1),
        simple.sampleCovariance,
      ],
      25,
    ],
    ["Pearson", [correlate, (x, y) => dpcorr(N, x, 1, y, 1), simple.sampleCorrelation], 25],
    // stdlib's time grows about as n², and a million values would take it minutes.
    [
      "ranks, of 100,000 values",
      [(x) => ranks(x.slice(0, N / 10))[0], (x) => theirRanks(x.slice(0, N / 10))[0], undefined],
      1,
    ],
    [
      "Spearman",
      [
        (x, y) => correlate(x, y, { method: "spearman" }),
        undefined,
        (x, y) => simple.sampleRankCorrelation(plain(x), plain(y)),
      ],
      2,
    ],
  ];
}

function pairs(n: number): [Float64Array, Float64Array] {
  const u = uniforms(2 * n);
  return [u.slice(0, n), u.slice(n).map((noise, i) => noise + u[i])];
}

function peerRows(kind: string, x: Data, y: Data, filter: string): Cell[][] {
  return contests()
    .filter(([name, , rounds]) => name.includes(filter) && (rounds > 1 || Array.isArray(x)))
    .map(([name, calls, rounds]) => {
      const results: number[] = [];
      const times = race(
        calls.map((call, i) => call && (() => (results[i] = call(x, y)))),
        1e6,
        rounds,
      );
      if (results.some((result) => !(Math.abs(result / results[0] - 1) < 1e-6))) {
        throw new Error(`${name}: the results differ: ${results.join(", ")}`);
      }
      return [name, kind, ...times, Math.min(...times.slice(1).filter(Boolean)) / times[0]];
    });
}

function growthRow(n: number): Cell[] {
  const [x, y] = pairs(n);
  const correlate = ours<typeof correlation>("stats/correlation");
  const compare = ours<typeof mannWhitney>("stats/mann-whitney");
  const works = [() => correlate(x, y, { method: "kendall" }), () => compare(x, y).pValue];
  const times = race(works, 1e6, Math.max(3, 2e5 / n));
  return [n.toLocaleString("en"), ...times.flatMap((ms) => [ms, (ms * 1e6) / (n * Math.log2(n))])];
}

export default function tests(filter: string): void {
  const [x, y] = pairs(N);
  printTable(
    "1,000,000 values or pairs, ms in all, and the faster peer's time over ours",
    ["Function", "Data", "Ogive", "stdlib", "simple-statistics", "Ratio"],
    [
      ...peerRows("Float64Array", x, y, filter),
      ...peerRows("Array", Array.from(x), Array.from(y), filter),
    ],
  );
  if (!"Kendall, Mann-Whitney".includes(filter)) return;
  printTable(
    "Two samples of n values",
    ["n", "Kendall, ms", "ns / (n log₂ n)", "Mann-Whitney, ms", "ns / (n log₂ n)"],
    [1e3, 1e4, 1e5, 1e6].map(growthRow),
  );
}
