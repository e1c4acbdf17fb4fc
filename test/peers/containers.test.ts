// Whatever holds the data, a function gives what it gives for the same values in a plain array.
import { Float64, Int64, vectorFromArray } from "apache-arrow";
import * as fc from "fast-check";
import scijsArray from "ndarray";
import { describe, expect, test } from "vitest";
import { peer } from "../../tools/bench/load.js";
import { loadLibrary, SEEDED } from "../support/library.js";

const [stdlibArray, toArray, reverse, sliceFrom, transpose] =
  "ctor to-array base/reverse base/slice-from base/transpose"
    .split(" ")
    .map((path) => peer(`@stdlib/ndarray/${path}`));

const library = await loadLibrary();
const main = (path) => library.get(path).default;
const [mean, sum, cusum, moving] = ["mean", "sum", "cusum", "moving"].map((name) =>
  main(`stats/${name}`),
);
const { cdf } = library.get("dists/normal/cdf");
const statistics = [...library]
  .filter(([path, { default: f }]) => path.startsWith("stats/") && f.summary && !f.summary.isPaired)
  .map(([, { default: f }]) => f);

const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const plain = (result) => (result.shape ? toArray(result) : Array.from(result));
const ofStdlib = (rows, dtype, Type) => {
  const shape = [rows.length, rows[0].length];
  return stdlibArray(dtype, Type.from(rows.flat()), shape, [shape[1], 1], 0, "row-major");
};
const ofScijs = (rows, Type) => scijsArray(Type.from(rows.flat()), [rows.length, rows[0].length]);
const reversed = (rows) => rows.map((row) => row.toReversed()).toReversed();
const padded = (rows) => [[9, ...rows[0]], ...rows.map((row) => [9, ...row])];

const MATRICES = {
  "typed rows": (rows) => rows.map((row) => Int8Array.from(row)),
  "Arrow rows": (rows) => rows.map((row) => vectorFromArray(row)),
  stdlib: (rows) => ofStdlib(rows, "float64", Float64Array),
  "stdlib, transposed": (rows) => transpose(ofStdlib(transposed(rows), "int32", Int32Array)),
  "stdlib, reversed": (rows) => reverse(ofStdlib(reversed(rows), "generic", Array)),
  "stdlib, sliced": (rows) => sliceFrom(ofStdlib(padded(rows), "float32", Float32Array), [1, 1]),
  "scijs, transposed": (rows) => ofScijs(transposed(rows), Array).transpose(1, 0),
  "scijs, reversed": (rows) => ofScijs(reversed(rows), Float64Array).step(-1, -1),
  "scijs, sliced": (rows) => ofScijs(padded(rows), Float64Array).lo(1, 1),
};

const value = fc.integer({ min: 1, max: 30 });
const matrix = fc.integer({ min: 1, max: 4 }).chain((length) =>
  fc.array(fc.array(value, { minLength: length, maxLength: length }), {
    minLength: 1,
    maxLength: 5,
  }),
);

test.each(Object.entries(MATRICES))("a matrix as %s", (_, make) => {
  const agrees = (rows) => {
    const [X, columns, all] = [make(rows), transposed(rows), rows.flat()];
    const got = statistics.map((f) => [
      f(X),
      plain(f(X, { dims: [0] })),
      plain(f(X, { dims: [-1], keepdims: true })),
    ]);
    expect(got).toEqual(
      statistics.map((f) => [f(all), columns.map(f), rows.map((row) => [f(row)])]),
    );
    expect(plain(cdf(X, rows[0], 9))).toEqual(rows.map((row) => cdf(row, rows[0], 9)));
    expect(plain(cusum(X, { dim: 0 }))).toEqual(transposed(columns.map(cusum)));
    const inPairs = moving.factory(mean, { window: 2 });
    expect(plain(moving(X, mean, { window: 2, dim: 1 }))).toEqual(rows.map((row) => inPairs(row)));
    for (const f of [main("stats/covariance"), main("stats/correlation")]) {
      expect(plain(f(X))).toEqual(columns.map((a) => columns.map((b) => f(a, b))));
    }
    expect(Array.isArray(cdf(X, 0, 1))).toBe(Array.isArray(X));
  };
  fc.assert(fc.property(matrix, agrees), { ...SEEDED, numRuns: 15 });
});

const VECTORS = {
  "an Arrow vector": (x) => vectorFromArray(x, new Float64()),
  "a slice of Arrow's chunks": (x) =>
    vectorFromArray([7, ...x.slice(0, 3)])
      .concat(vectorFromArray(x.slice(3)))
      .slice(1),
  "Arrow's integers": (x) => vectorFromArray(x.map(BigInt), new Int64()),
  "a BigInt64Array": (x) => BigInt64Array.from(x, BigInt),
  "an array-like": (x) => ({ ...x, length: x.length }),
  "strings and Dates": (x) => x.map((each, i) => (i % 2 ? `${each}` : new Date(each))),
  "a column of scijs": (x) =>
    ofScijs(
      x.map((each) => [0, each]),
      Float64Array,
    ).pick(null, 1),
};

const X = [3, 1, 4, 15, 9, 2, 6, 5];
const Y = [2, 7, 1, 8, 28, 18, 3, 4];
const LABELS = [0, 1, 0, 1, 0, 1, 1, 0];
const figures = (result) =>
  JSON.stringify(result, (_, each) => (typeof each === "bigint" ? Number(each) : each));

/** The tests and fits that take one sample or two, with those arguments. */
const OF_SAMPLES = [...library]
  .filter(
    ([path]) => /^stats\/|\/fit$/.test(path) && !/^stats\/(cu|sketch|ranks|padjust)/.test(path),
  )
  .flatMap(([path, { default: f }]) =>
    [[X], [X, Y]].flatMap((args) => {
      try {
        return [[path, f, args, figures(f(...args))]];
      } catch (error) {
        if (error instanceof TypeError || error instanceof RangeError) return [];
        throw error;
      }
    }),
  );

describe.each(Object.entries({ ...VECTORS, "an iterator": (x) => x.values() }))(
  "%s",
  (kind, make) => {
    test("is read by each statistic, test and fit", () => {
      expect(OF_SAMPLES.length).toBeGreaterThan(50);
      const outcome = ([, f, args]) => {
        try {
          return figures(f(...args.map(make)));
        } catch (error) {
          return error.message;
        }
      };
      const wrong = OF_SAMPLES.filter((each) => outcome(each) !== each[3]);
      expect(wrong.map((each) => `${each[0]}: ${outcome(each)}`)).toEqual([]);
    });

    test("is read by the functions that give arrays, and as weights", () => {
      for (const f of ["cusum", "ranks"].map((name) => main(`stats/${name}`))) {
        expect(plain(f(make(X)))).toEqual(f(X));
      }
      expect(plain(main("stats/padjust")(make([0, 1]), "holm"))).toEqual([0, 1]);
      expect(mean(X, { weights: make(Y) })).toBe(mean(X, { weights: Y }));
      expect(main("stats/bootstrap")(make(X), mean, { resamples: 9, seed: 1 }).estimate).toBe(
        mean(X),
      );
      const drawn = main("random/sample")(make(X), { replace: false });
      expect(sum(drawn)).toBe(sum(X));
    });

    test.runIf(kind in VECTORS)("is read by the array form", () => {
      expect(plain(cdf(make(X), 4, make(Y)))).toEqual(cdf(X, 4, Y));
    });
  },
);

test("stdlib's functions take a result as it is", () => {
  const sums = cusum(
    ofScijs(
      [
        [1, 2],
        [3, 4],
      ],
      Array,
    ),
    { dim: 0 },
  );
  expect(toArray(peer("@stdlib/stats/mean")(sums, { dims: [1] }))).toEqual([1.5, 5]);
});

test("labels may come in any container", () => {
  const groups = vectorFromArray(LABELS.map((code) => "ab"[code]));
  expect([...main("stats/grouped")(X, sum, { groups })]).toEqual([
    ["a", 21],
    ["b", 24],
  ]);
  const ttest2 = main("stats/ttest2");
  expect(ttest2(X, { groups }).pValue).toBe(ttest2(X, { groups: LABELS }).pValue);
});

test("Arrow's null is missing", () => {
  const x = vectorFromArray([0, null, 4]);
  expect([mean(x), mean(x, { skipNaN: true }), cdf(x, 0, 0)]).toEqual([
    NaN,
    2,
    Float64Array.of(1, NaN, 1),
  ]);
});

test("arguments broadcast, and the one with the most dimensions gives the result its kind", () => {
  const { pdf } = library.get("dists/uniform/pdf");
  expect(pdf(Float64Array.of(1, 3), 0, [[2], [4]])).toEqual([
    [0.5, 0],
    [0.25, 0.25],
  ]);
  const result = pdf([1, 3], 0, ofScijs([[2], [4]], Array));
  const record = {
    shape: [2, 2],
    strides: [2, 1],
    offset: 0,
    order: "row-major",
    dtype: "float64",
  };
  expect({ ...result }).toEqual({ ...record, data: Float64Array.of(0.5, 0, 0.25, 0.25) });
  expect(plain(main("special/normcdf")(ofScijs([[0]], Array)))).toEqual([[0.5]]);
});

test("a statistic takes several dimensions of three", () => {
  const cube = [
    [
      [1, 2],
      [3, 4],
    ],
    [
      [5, 6],
      [7, NaN],
    ],
  ];
  expect(sum(cube, { skipNaN: true })).toBe(28);
  expect(sum(cube, { dims: [0, 2], skipNaN: true })).toEqual([14, 14]);
  expect(sum(cube, { dims: [1], weights: [1, 0] })).toEqual([
    [1, 2],
    [5, 6],
  ]);
  expect(sum([[], []], { dims: [1] })).toEqual([0, 0]);
});

describe("a getter may call the library", () => {
  const long = Float64Array.from({ length: 3000 }, (_, i) => Math.sin(i));
  const want = Array.from({ length: 700 }, (_, i) => i / 700);
  const at = (i) => {
    if (i % 50 === 1)
      [mean(long), main("stats/median")([...long.subarray(0, 9)]), cdf(long, 1, 2)].join();
    return want[i];
  };

  test.each([
    ["an accessor", { length: want.length, get: at }],
    [
      "a proxy",
      new Proxy(want, { get: (all, key) => (/^\d/.test(String(key)) ? at(+key) : all[key]) }),
    ],
  ])("of %s", (_, lazy) => {
    for (const f of [mean, main("stats/stdev"), main("stats/median")]) {
      expect(f(lazy)).toBeCloseTo(f(want), 14);
    }
    expect(plain(cdf(lazy, 0, 1))).toEqual(cdf(want, 0, 1));
    if (!Array.isArray(lazy)) return;
    expect(cdf.factory(0, 1).strided(700, lazy, 1, [...want], 1)).toEqual(cdf(want, 0, 1));
  });
});

const cycle = [];
cycle.push(cycle);
const vast = { data: [1], shape: [1e6, 1e6], strides: [0, 0], offset: 0 };

test.each([
  [() => mean([[1, 2], [3]]), /^x is ragged/],
  [() => cdf(0, [1, [2]], 1), /^mu is ragged/],
  [() => mean([1, {}], { skipNaN: true }), /^x must hold numbers, not a value of type object/],
  [() => mean(cycle), /nested at most 64 deep/],
  [() => mean(vast), /past the limit/],
  [() => mean({ length: 1e12 }), /past the limit/],
  [() => cdf(new Float64Array(1e5), { ...vast, shape: [1e5, 1] }, 1), /past the limit/],
  [() => mean({ ...vast, shape: [2], strides: [1] }), /leaves its data/],
  [() => cdf([[1, 2, 3]], [1, 2], 1), /^x has shape \[1,3\], but mu has length 2/],
  [() => mean([[1]], { dims: [2] }), /^dims has 2, but x has the dimensions 0 to 1/],
  [() => mean([[1]], { dims: [0, -2] }), /^dims repeats/],
  [
    () =>
      main("stats/ttest")([
        [1, 2],
        [3, 5],
      ]),
    /^x must be one variable/,
  ],
  [() => cusum([[1]]), /the option dim must choose one/],
])("misuse %# is refused", (action, message) => {
  expect(action).toThrow(message);
});
