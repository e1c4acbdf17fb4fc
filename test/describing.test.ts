// The statistics of a whole array. Their strided forms are in statistics.test.ts.
import { cumin } from "@ogive/stats-cumin";
import { cusum } from "@ogive/stats-cusum";
import { kurtosis } from "@ogive/stats-kurtosis";
import { max } from "@ogive/stats-max";
import { mean } from "@ogive/stats-mean";
import { median } from "@ogive/stats-median";
import { quantile } from "@ogive/stats-quantile";
import { skewness } from "@ogive/stats-skewness";
import { stdev } from "@ogive/stats-stdev";
import { sum } from "@ogive/stats-sum";
import { variance } from "@ogive/stats-variance";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { loadLibrary, relativeError, SEEDED } from "./support/library.js";

const WEIGHTED = { sum, mean, variance, stdev, median, skewness, kurtosis };
const small = fc.integer({ min: -40, max: 40 });
const counted = fc.array(fc.tuple(small, fc.nat(4)), { minLength: 1 });
const repeated = (pairs) => pairs.flatMap(([value, count]) => Array(count).fill(value));
const columnsOf = (pairs) => [pairs.map(([value]) => value), pairs.map(([, count]) => count)];

function expectClose(got, want, tolerance = 1e-14) {
  if (!Object.is(got, want)) expect(relativeError(got, want)).toBeLessThan(tolerance);
}

describe.each(Object.entries(WEIGHTED))("%s", (_, f) => {
  test("whole weights give the result of repeating each value", () => {
    const agrees = (pairs) => {
      const [x, weights] = columnsOf(pairs);
      const [got, want] = [f(x, { weights }), f(repeated(pairs))];
      if (!Object.is(got, want)) expect(got).toBeCloseTo(want, 11);
    };
    fc.assert(fc.property(counted, agrees), SEEDED);
  });

  test("leaves out what is missing only if asked", () => {
    const x = [1, NaN, "2", null, 7, ""];
    expect(f(x)).toBeNaN();
    expect(f.factory({ skipNaN: true })(x)).toBe(f([1, 2, 7]));
    const weights = [1, 5, 1, NaN, 1, 0];
    expectClose(f(x, { skipNaN: true, weights }), f([1, 2, 7]));
    expectClose(f([1, NaN, 2, Infinity, 7], { weights: [1, 0, 1, 0, 1] }), f([1, 2, 7]));
  });

  test("can be mapped over rows, and leaves them alone", () => {
    const rows = [Object.freeze([9, 1, 2]), Int8Array.of(9, 1, 2)];
    expect(rows.map(f)).toEqual([f([1, 2, 9]), f([1, 2, 9])]);
    expect([...rows[1]]).toEqual([9, 1, 2]);
  });

  test("refuses misuse", () => {
    expect(() => f(3)).toThrow(/^x must be an array/);
    expect(() => f([1, 2], true)).toThrow(/^options must be an object/);
    expect(() => f.factory({ skipNan: true })).toThrow(/^unknown option "skipNan"/);
    expect(() => f([1, 2], { skipNaN: 1 })).toThrow(/^skipNaN must/);
    expect(() => f([1, 2], { weights: [1] })).toThrow(/^x has length 2, but weights has 1/);
    for (const bad of [-1, NaN, Infinity]) {
      expect(() => f([1, 2], { weights: [1, bad] })).toThrow(/^weights\[1\] must/);
    }
  });
});

test("only the statistics that weights change take them", () => {
  expect(() => max([1], { weights: [1] })).toThrow(/^unknown option "weights"/);
});

test("a number in place of the options is a correction, where there is one", () => {
  expect([variance([1, 5], 0), stdev([1, 5], 0)]).toEqual([4, 2]);
  expect(() => mean([1, 5], 0)).toThrow(/^options must be an object/);
});

test("a running statistic gives a new array of the same kind and length", () => {
  expect(cusum(Int8Array.of(100, 100))).toEqual(Float64Array.of(100, 200));
  expect(cusum([NaN, 1, null, 2], { skipNaN: true })).toEqual([0, 1, 1, 3]);
  expect(cumin.factory({ skipNaN: true })([NaN, 3, NaN, 2])).toEqual([NaN, 3, 3, 2]);
  expect([cumin([]), cumin([3, NaN, 2])]).toEqual([[], [3, NaN, NaN]]);
});

test("the mean of equal values is that value, and they have no spread", () => {
  const holds = (value, n) => {
    const x = Array(n).fill(value);
    expect([mean(x), mean(x, { weights: x }), variance(x)]).toEqual([value, value, 0]);
    expect(skewness(x)).toBeNaN();
  };
  const values = fc.double({ min: 1e-200, max: 1e200, noNaN: true });
  fc.assert(fc.property(values, fc.integer({ min: 2, max: 300 }), holds), SEEDED);
});

test.each([
  [2 ** 52, 1],
  [1e9, 2 ** -23],
  [0, 2 ** -1074],
  [0, 2 ** 1023],
])("three values at %d and one that is %d more keep their shape", (base, step) => {
  const [x, weights] = [
    [base, base + step],
    [3, 1],
  ];
  for (const args of [[[base, base, ...x]], [x, { weights }]]) {
    expectClose(skewness(...args), 2 / Math.sqrt(3));
    expectClose(kurtosis(...args), -2 / 3);
    expectClose(stdev(...args), step / 2);
  }
});

test("weights of any size do not overflow", () => {
  const weights = [1.5e308, 0.5e308];
  expect(mean([1e308, 1e308], { weights })).toBe(1e308);
  expectClose(variance([1, 5], { weights }), 3);
  expectClose(sum([1e-300, 1e-300], { weights }), 2e8);
  expect(sum([1e308, -1e308], { weights: [1e300, 1e300] })).toBe(0);
});

test("shares are not counts", () => {
  const [x, weights] = [
    [1, 2, 4],
    [0.1, 0.2, 0.7],
  ];
  expect(variance(x, { weights })).toBeNaN();
  expectClose(variance(x, { weights, correction: 0 }), 1.21);
  expect(quantile(x, [0, 0.3, 1], { weights, method: 2 })).toEqual([1, 3, 4]);
  expect(() => quantile(x, 0.5, { weights })).toThrow(/^method 7 needs whole weights/);
});

describe("long arrays", () => {
  const ORDERS = {
    scattered: (i) => (i * 7919) % 10_007,
    sorted: (i) => i,
    "in step with the guess at the mean": (i) => (i % 40 === 0 ? 1e6 : i % 3),
  };

  test.each(Object.entries(ORDERS))("have the exact variance: %s", (_, at) => {
    const whole = Array.from({ length: 10_007 }, (_, i) => BigInt(at(i)));
    const total = (power) => whole.reduce((all, each) => all + each ** power, 0n);
    const want = Number(10_007n * total(2n) - total(1n) ** 2n) / (10_007 * 10_006);
    const x = Float64Array.from(whole, (each) => 1e15 + Number(each));
    expectClose(variance(x), want, 5e-16);
  });

  test.each([
    ["grow", (i) => i / 100],
    ["shrink", (i) => 100 - i / 100],
    ["leap", (i) => (i % 3001 === 7 ? 30 : 0)],
    ["stay", () => 0],
  ])("have the exact sum, rounded once, where the terms %s", (_, powerAt) => {
    const termAt = (i) => Math.round(2 ** 52 * Math.sin(i)) * 2 ** Math.floor(powerAt(i));
    const x = Float64Array.from({ length: 10_001 }, (_, i) => termAt(i));
    expect(sum(x)).toBe(Number(x.reduce((all, each) => all + BigInt(each), 0n)));
  });

  test("give the same bits without WebAssembly", async () => {
    const x = Float64Array.from({ length: 5003 }, (_, i) => Math.tan(i) * 10 ** (i % 17));
    const lengths = [128, 129, 130, 131, 2048, 2049, 5003];
    const results = (...all) => all.map((f) => lengths.map((n) => f(x.subarray(0, n))));
    const want = results(sum, variance);
    const fresh = await loadLibrary();
    vi.stubGlobal("WebAssembly", undefined);
    const got = results(fresh.get("stats/sum").sum, fresh.get("stats/variance").variance);
    vi.unstubAllGlobals();
    expect(got).toEqual(want);
  });
});

describe("quantile's methods", () => {
  // quantile(c(1, 2, 4, 8, 16, 32), c(0.05, 0.25, 0.5, 0.75, 1), type = method) in R 4.2.
  test.each([
    [1, [1, 2, 4, 16, 32]],
    [2, [1, 2, 6, 16, 32]],
    [3, [1, 2, 4, 8, 32]],
    [4, [1, 1.5, 4, 12, 32]],
    [5, [1, 2, 6, 16, 32]],
    [6, [1, 1.75, 6, 20, 32]],
    [7, [1.25, 2.5, 6, 14, 32]],
    [8, [1, 1.916666666666667, 6.000000000000002, 17.33333333333333, 32]],
    [9, [1, 1.9375, 6, 17, 32]],
  ])("method %d is R's", (method, want) => {
    const got = quantile([8, 1, 32, 4, 2, 16], [0.05, 0.25, 0.5, 0.75, 1], { method });
    for (const [i, each] of got.entries()) expectClose(each, want[i]);
  });

  test("each repeats a value by its whole weight", () => {
    const agrees = (pairs, method) => {
      const [x, weights] = columnsOf(pairs);
      const p = [0, 0.07, 0.25, 0.5, 0.9, 1];
      expect(quantile(x, p, { weights, method })).toEqual(quantile(repeated(pairs), p, { method }));
    };
    fc.assert(fc.property(counted, fc.integer({ min: 1, max: 9 }), agrees), SEEDED);
  });

  test.each([0, 10, 1.5, "7"])("there is no method %j", (method) => {
    expect(() => quantile([1], 0.5, { method })).toThrow(/^method must/);
  });
});
