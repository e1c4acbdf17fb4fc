// Every form of every statistic gives what the whole-array call gives on the same values.
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadLibrary, SEEDED } from "./support/library.js";

const library = await loadLibrary();
const main = (path) => library.get(path).default;
const [moving, accumulator, grouped, mean, variance, stdev, covariance, correlation] =
  "moving accumulator grouped mean variance stdev covariance correlation"
    .split(" ")
    .map((name) => main(`stats/${name}`));
const iterMoving = main("iter/moving");

/** Each with the iterator that `sync` has written for it. */
const STATISTICS = [
  ...[...library]
    .filter(([path, { default: f }]) => path.startsWith("stats/") && f.summary)
    .map(([path, { default: f }]) => [path.slice(6), f, main(path.replace("stats", "iter"))]),
  ...[
    ["quantile", [0.9], { method: 6 }],
    ["variance", [], { correction: 0 }],
    ["correlation", [], { method: "kendall" }],
  ].map(([name, leading, own]) => [
    `${name} with ${JSON.stringify(own)}`,
    main(`stats/${name}`).factory(...leading, own),
    (source, options) => main(`iter/${name}`)(source, ...leading, { ...own, ...options }),
  ]),
];

const usual = fc.integer({ min: -50, max: 200 }).map((k) => k / 10);
const rare = fc.constantFrom(1e9, -1e17, 1e200, 1e-200, 0, Infinity, -Infinity, NaN, null);
const stretch = fc.oneof(
  { weight: 6, arbitrary: fc.array(usual, { minLength: 1, maxLength: 12 }) },
  { weight: 2, arbitrary: fc.tuple(usual, fc.nat(8)).map(([x, count]) => Array(count).fill(x)) },
  { weight: 2, arbitrary: rare.map((x) => [x]) },
);
const series = fc
  .tuple(
    fc.array(stretch, { maxLength: 8 }),
    fc.constantFrom([0, 1], [1e9, 1], [0, 1e-170], [0, 1e100]),
  )
  .map(([parts, [shift, scale]]) => parts.flat().map((x) => x && shift + scale * x));
const cases = fc.record({
  x: series,
  window: fc.constantFrom(undefined, 1, 2, 3, 5, 8),
  skipNaN: fc.boolean(),
  minCount: fc.constantFrom(1, 1, 2),
});

/** How large a statistic's rounding errors may be, where they are not relative to the result. */
function scaleOf(name, [x, y]) {
  if (/^(skewness|kurtosis|correlation|logsumexp)/.test(name)) return 10;
  if (name === "covariance") return stdev(x) * stdev(y) || 0;
  // Reciprocals of both signs cancel.
  return name === "hmean" && x.some((value) => value < 0) ? Infinity : 0;
}

test("the statistics are found", () => expect(STATISTICS.length).toBeGreaterThanOrEqual(26));

describe.each(STATISTICS)("%s", (name, f, iterate) => {
  const { isPaired } = f.summary;
  const columnsOf = (x) => (isPaired ? [x, x.map((_, i) => x[(i * 7 + 3) % x.length])] : [x]);
  const dataOf = (columns) => (isPaired ? columns : columns[0]);
  const rowsOf = (columns) => columns[0].map((_, i) => columns.map((column) => column[i]));

  /** Holds `got` to the whole-array call on the rows from `start` to before `end`. */
  function check(got, rows, start, end, { skipNaN, minCount = 1 }) {
    const inside = rows.slice(Math.max(start, 0), end);
    const kept = inside.filter((row) => !row.some((value) => Number.isNaN(value ?? NaN)));
    const columns = columnsOf([]).map((_, j) => kept.map((row) => row[j]));
    const isKnown = kept.length >= minCount && (skipNaN || kept.length === inside.length);
    const want = isKnown ? f(...columns) : NaN;
    const scale = scaleOf(name, columns);
    if (got === want || Object.is(got, want) || scale === Infinity) return;
    if (Math.abs(got - want) <= 2e-14 * Math.max(Math.abs(want), scale)) return;
    throw new Error(`${got} for ${want}, on ${JSON.stringify(columns)}`);
  }

  test("runs as the whole-array call does on each window", () => {
    const agrees = ({ x, ...given }) => {
      const options = { ...given, minCount: Math.min(given.minCount, given.window ?? 2) };
      const { window = Infinity } = options;
      const columns = columnsOf(x);
      const rows = rowsOf(columns);
      const results = moving(dataOf(columns), f, options);
      results.forEach((got, i) => check(got, rows, i + 1 - window, i + 1, options));
      const add = accumulator(f, options);
      const stepwise = rows.map((row) => add(...row));
      stepwise.forEach((got, i) => check(got, rows, i + 1 - window, i + 1, options));
      const source = isPaired ? rows : x;
      expect([results.length, add()]).toEqual([x.length, stepwise.at(-1) ?? NaN]);
      expect([[...iterate(source, options)], [...iterMoving(source, f, options)]]).toEqual([
        stepwise,
        stepwise,
      ]);
      if (window % 2 !== 1) return;
      const half = (window - 1) / 2;
      const around = moving(dataOf(columns), f, { ...options, center: true });
      around.forEach((got, i) => check(got, rows, i - half, i + half + 1, options));
    };
    fc.assert(fc.property(cases, agrees), { ...SEEDED, numRuns: 100 });
  });

  test("merges, is restored from JSON, and is taken by group and by dimension", () => {
    const agrees = ({ x, skipNaN }, cut) => {
      const columns = columnsOf(x);
      const rows = rowsOf(columns);
      const [left, right] = [rows.slice(0, cut), rows.slice(cut)].map((part) => {
        const add = accumulator(f, { skipNaN });
        for (const row of part) add(...row);
        return add;
      });
      const restored = accumulator(f, { skipNaN, state: JSON.parse(JSON.stringify(left)) });
      check(restored(), rows, 0, cut, { skipNaN });
      check(restored.merge(right)(), rows, 0, x.length, { skipNaN });
      const groups = x.map((_, i) => (i < cut ? "early" : "late"));
      for (const [label, got] of grouped(dataOf(columns), f, { groups, skipNaN })) {
        check(got, rows, ...(label === "early" ? [0, cut] : [cut, x.length]), {
          skipNaN,
          minCount: 0,
        });
      }
      if (!f.factory || x.length === 0) return;
      const matrices = columns.map((column) => column.map((value) => [1, value]));
      check(f(...matrices, { dims: [0], skipNaN })[1], rows, 0, x.length, { skipNaN, minCount: 0 });
    };
    fc.assert(fc.property(cases, fc.nat(20), agrees), { ...SEEDED, numRuns: 60 });
  });
});

test("a value that has left the window leaves no trace", () => {
  for (const spike of [1e9, 1e17, 1e300, Infinity, NaN]) {
    const x = [1, 2, spike, 3, 4, 5, 6, 7];
    expect(moving(x, stdev, { window: 3 }).slice(5)).toEqual([1, 1, 1]);
    expect(moving(x, mean, { window: 3 }).slice(5)).toEqual([4, 5, 6]);
  }
});

test("a window of equal values has that mean, and a variance of exactly 0", () => {
  const x = [1e9, 3, ...Array(20).fill(0.1)];
  expect(new Set(moving(x, mean, { window: 3 }).slice(4))).toEqual(new Set([0.1]));
  expect(new Set(moving(x, variance, { window: 3 }).slice(4))).toEqual(new Set([0]));
});

describe("exponential weights", () => {
  const [x, y] = [
    [2, 1, 3, 9, -4, 0.5],
    [1, 5, 2, 2, 7, -3],
  ];
  const weights = x.map((_, i) => (i === 0 ? 1 : 0.25) * 0.75 ** (x.length - 1 - i));
  const expectation = (f) => weights.reduce((sum, weight, i) => sum + weight * f(i), 0);
  const moment = (a, b) =>
    expectation((i) => a[i] * b[i]) - expectation((i) => a[i]) * expectation((i) => b[i]);

  test.each([
    [mean, x, expectation((i) => x[i])],
    [variance, x, moment(x, x)],
    [stdev, x, Math.sqrt(moment(x, x))],
    [covariance, [x, y], moment(x, y)],
    [correlation, [x, y], moment(x, y) / Math.sqrt(moment(x, x) * moment(y, y))],
  ])("give statistic %# of the weighted values", (f, data, want) => {
    expect(moving(data, f, { alpha: 0.25 }).at(-1)).toBeCloseTo(want, 13);
    expect(moving(data, f, { halfLife: -1 / Math.log2(0.75) }).at(-1)).toBeCloseTo(want, 13);
  });

  test("forget a spike as its weight fades, and lose nothing to a large mean", () => {
    const wave = Array.from({ length: 3000 }, (_, i) => 1e9 + (i % 2));
    // Values that alternate a step apart settle at a variance of (1 − α) / (2 − α)².
    expect(moving([1e200, ...wave], variance, { alpha: 0.5 }).at(-1)).toBeCloseTo(2 / 9, 14);
  });
});

test("any function of an array serves, and a factory's options go with it", () => {
  const spanOf = (x) => x.at(-1) - x[0];
  expect(moving([1, 4, 9, NaN, 2], spanOf, { window: 2 })).toEqual([0, 3, 5, NaN, NaN]);
  expect(moving([1, NaN, 3], mean.factory({ skipNaN: true }))).toEqual([1, 1, 2]);
  const weighted = mean.factory({ weights: [1, 3] });
  expect(moving([0, 4, 8], weighted, { window: 2, minCount: 2 })).toEqual([NaN, 3, 7]);
});

test("a fixed moving statistic has strided forms, and may write over its input", () => {
  const f = moving.factory(main("stats/sum"), { window: 2 });
  const x = Float64Array.of(1, 2, 4, 8);
  expect(f.ndarray(2, x, -2, 3, [0, 0, 0], 1, 1)).toEqual([0, 8, 10]);
  expect(f.strided(4, x, 1, x, 1)).toEqual(Float64Array.of(1, 3, 6, 12));
});

describe("as a stage of a pipeline", () => {
  const collect = async (source) => Readable.from(source).toArray();

  test.each([
    ["an array", () => [4, 8]],
    ["a stream", () => Readable.from([4, 8])],
  ])("an iterator follows %s", async (_, make) => {
    expect(await pipeline(make(), main("iter/variance"), collect)).toEqual([NaN, 8]);
    const stage = main("iter/mean").factory({ window: 1 });
    expect(await pipeline(make(), stage, main("iter/factorial"), collect)).toEqual([24, 40_320]);
  });

  test("a signal ends a read that is waiting, and closes the source", async () => {
    const [source, control] = [
      new Readable({ objectMode: true, read() {} }),
      new AbortController(),
    ];
    const read = main("iter/mean")(source, { signal: control.signal }).next();
    control.abort(new Error("enough"));
    await expect(read).rejects.toThrow("enough");
    expect(source.destroyed).toBe(true);
  });
});

test.each([
  [
    () => moving([1], mean, { window: 1e6 + 1 }),
    /^window must be a whole number from 1 to 1000000/,
  ],
  [() => moving([1], mean, { window: 2, alpha: 0.5 }), /^give only one/],
  [() => moving([1], mean, { window: 2, center: true }), /^center needs an odd window/],
  [() => moving([1], mean, { window: 2, minCount: 3 }), /^minCount must/],
  [() => moving([1], mean, { alpha: 0 }), /^alpha must/],
  [() => moving([1], main("stats/median"), { alpha: 0.5 }), /^median takes no exponential/],
  [() => moving([1], "mean"), /^statistic must be a function/],
  [() => moving([1], (x) => x), /^statistic must give a number/],
  [() => moving([1, 2, 3], covariance), /must be \[x, y\]/],
  [() => moving([[1], [1, 2]], covariance), /^x and y must have the same length/],
  [() => accumulator(covariance)(1), /takes two values/],
  [() => accumulator(mean)({}), /^x must hold numbers/],
  [() => main("iter/mean")([1], { size: 2 }), /^unknown option "size".*window/],
  [() => main("iter/mean")([1], 2), /^options must be an object/],
  [() => [...main("iter/covariance")([1])], /must be \[x, y\]/],
  [() => grouped([1, 2], mean, { groups: ["a"] }), /^x has length 2, but groups has 1/],
])("misuse %# is refused", (action, message) => {
  expect(action).toThrow(message);
});
