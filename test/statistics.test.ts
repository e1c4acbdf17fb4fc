import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadLibrary, relativeError, SEEDED } from "./support/library.js";

const library = await loadLibrary();
const stats = (name) => library.get(`stats/${name}`).default;

const sum = (x) => x.reduce((a, b) => a + b, 0);
const variance = (x, correction) => {
  const mean = sum(x) / x.length;
  const divisor = x.length - correction;
  return divisor > 0 ? sum(x.map((value) => (value - mean) ** 2)) / divisor : NaN;
};
const median = (x) => {
  const sorted = Float64Array.from(x).sort();
  return x.includes(NaN) ? NaN : (sorted[(x.length - 1) >> 1] + sorted[x.length >> 1]) / 2;
};
const NAIVE = {
  min: (x) => Math.min(...x),
  max: (x) => Math.max(...x),
  minabs: (x) => Math.min(...x.map(Math.abs)),
  maxabs: (x) => Math.max(...x.map(Math.abs)),
  range: (x) => Math.max(...x) - Math.min(...x),
  sum,
  mean: (x) => sum(x) / x.length,
  sumabs: (x) => sum(x.map(Math.abs)),
  meanabs: (x) => sum(x.map(Math.abs)) / x.length,
  midrange: (x) => (Math.max(...x) + Math.min(...x)) / 2,
  median,
  mad: (x) => (Number.isFinite(median(x)) ? median(x.map((v) => Math.abs(v - median(x)))) : NaN),
  variance,
  stdev: (x, correction) => Math.sqrt(variance(x, correction)),
};
const ROUNDED = "prod gmean hmean logsumexp iqr mode skewness kurtosis".split(" ");
const RUNNING = ["min", "max", "minabs", "maxabs", "sum"];

const FLOATS = [Array, Float64Array, Float32Array];
const INTEGERS = [Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array, Uint8Array];
const type = fc.constantFrom(...FLOATS, ...FLOATS, ...INTEGERS, Uint8ClampedArray);
// Quarters add without rounding, so a naive sum is the right one.
const value = fc.oneof(
  { weight: 30, arbitrary: fc.integer({ min: -200, max: 200 }).map((k) => k / 4) },
  { weight: 1, arbitrary: fc.constantFrom(0, -0, NaN, Infinity, -Infinity) },
);
const walk = fc.record({ stride: fc.integer({ min: -3, max: 3 }), pad: fc.nat(2) });
const call = fc.record({
  N: fc.integer({ min: 1, max: 12 }),
  values: fc.array(value, { minLength: 40, maxLength: 40 }),
  types: fc.tuple(type, type),
  from: walk,
  to: walk,
  target: fc.constantFrom("other", "same", "view"),
  correction: fc.constantFrom(0, 1, 1.5),
});
const offsetOf = (N, { stride, pad }) => pad + (stride < 0 ? (1 - N) * stride : 0);
const viewOf = (x) => x.subarray?.(1) ?? x;

test("every strided function is tested here", () => {
  const strided = [...library].filter(([path, m]) => /^stats/.test(path) && m.default.ndarray);
  const tested = [...Object.keys(NAIVE), ...RUNNING.map((name) => `cu${name}`), ...ROUNDED];
  expect(strided.map(([path]) => path.slice(6)).toSorted()).toEqual(tested.toSorted());
});

test.each(ROUNDED)("%s of a strided walk is that of its values", (name) => {
  const want = stats(name)([7, 2, 1]);
  expect([
    stats(name)(3, ["1", 0, 2, 0, 7], -2),
    stats(name).ndarray(3, Int8Array.of(0, 7, 2, 1), 1, 1),
  ]).toEqual([want, want]);
});

// From mpmath, at 50 digits.
test.each([
  ["prod", [1e200, 1e200, 1e-300, -3], -3e100],
  ["prod", [1e-200, 1e-200, 1e300], 1e-100],
  ["prod", [1e200, 1e200], Infinity],
  ["gmean", [1e308, 1e308, 1e305], 1e307],
  ["gmean", [5e-324, 2 ** -1072], 2 ** -1073],
  ["gmean", [2, 3, 7], 3.4760266448864496],
  ["gmean", [-2, -8], NaN],
  ["hmean", [2 ** -1073, 2 ** -1073, 1], 3 * 2 ** -1074],
  ["hmean", [1.5e308, 1e308], 1.2e308],
  ["hmean", [0, 3], 0],
  ["hmean", [Infinity, 3], 6],
  ["logsumexp", [-1e4, -1e4 - 1], -9999.68673831248],
  ["logsumexp", [0, -700], 9.85967654375977e-305],
  ["logsumexp", [-Infinity, -Infinity], -Infinity],
  ["logsumexp", [Infinity, 1, Infinity], Infinity],
])("%s of %j is %d", (name, x, want) => {
  const got = stats(name)(x);
  if (!Object.is(got, want)) expect(relativeError(got, want)).toBeLessThan(5e-16);
});

describe.each(RUNNING)("cu%s", (name) => {
  const f = stats(`cu${name}`);

  test("equals a naive loop in every form", () => {
    const agrees = ({ N, values, types, from, to, target }) => {
      const run = (action) => {
        const x = types[0].from(values);
        const y = { other: types[1].from(values), same: x, view: viewOf(x) }[target];
        expect(action(x, y)).toBe(y);
        return [...x, ...y];
      };
      const naive = (offsetX, offsetY) => (x, y) => {
        const seen = [];
        for (let i = 0; i < N; i++) {
          seen.push(x[offsetX + i * from.stride]);
          y[offsetY + i * to.stride] = NAIVE[name](seen);
        }
        return y;
      };
      const [offsetX, offsetY] = [offsetOf(N, from), offsetOf(N, to)];
      const ndarray = (x, y) => f.ndarray(N, x, from.stride, offsetX, y, to.stride, offsetY);
      expect(run(ndarray)).toEqual(run(naive(offsetX, offsetY)));
      const want = run(naive(offsetX - from.pad, offsetY - to.pad));
      expect(run((x, y) => f(N, x, from.stride, y, to.stride))).toEqual(want);
      expect(run(f.factory(N, from.stride, to.stride))).toEqual(want);
    };
    fc.assert(fc.property(call, agrees), SEEDED);
  });

  test("writes nothing if a range leaves its array, or N is not positive", () => {
    const y = [7, 7, 7];
    expect(() => f(3, [1, 2], 1, y, 1)).toThrow(/^x has length 2/);
    expect(() => f(3, [1, 2, 3], 1, y, 2)).toThrow(/^y has length 3/);
    expect(() => f.ndarray(3, [1, 2, 3], 1, 0, y, -1, 1)).toThrow(RangeError);
    expect(f(0, [1], 1, y, 1)).toEqual([7, 7, 7]);
  });
});

test("cuminabs notices a change anywhere in a long contiguous array", () => {
  const changes = fc.array(fc.tuple(fc.nat(1100), value), { maxLength: 6 });
  const agrees = ({ types, from, to, target }, changes) => {
    const run = (action) => {
      const values = Array(1101).fill(-60);
      for (const [index, changed] of changes) values[index] = changed;
      const x = types[0].from(values);
      return action(x, { other: types[1].from(values), same: x, view: viewOf(x) }[target]).join();
    };
    const naive = (x, y) => {
      for (let i = 0, least = Infinity; i < 1090; i++) {
        y[to.pad + i] = least = Math.min(least, Math.abs(x[from.pad + i]));
      }
      return y;
    };
    const ndarray = (x, y) => stats("cuminabs").ndarray(1090, x, 1, from.pad, y, 1, to.pad);
    expect(run(ndarray)).toBe(run(naive));
  };
  fc.assert(fc.property(call, changes, agrees), SEEDED);
});

describe.each(Object.keys(NAIVE))("%s", (name) => {
  const f = stats(name);
  const isCorrected = NAIVE[name].length === 2;
  const head = (N, correction = 1) => (isCorrected ? [N, correction] : [N]);

  test("equals a naive loop in every form", () => {
    const agrees = ({ N, values, types, from, correction }) => {
      const x = viewOf(types[0].from(values));
      const [args, offset] = [head(N, correction), offsetOf(N, from)];
      const expectFrom = (start, got) => {
        const seen = Array.from({ length: N }, (_, i) => x[start + i * from.stride]);
        const want = NAIVE[name](seen, correction);
        if (isCorrected) expect(relativeError(got, want)).toBeLessThan(1e-14);
        // Selection does not tell −0 from 0.
        else if (/^(median|midrange)/.test(name)) expect(got + 0).toBe(want + 0);
        else expect(got).toBe(want);
      };
      expectFrom(offset, f.ndarray(...args, x, from.stride, offset));
      expectFrom(offset - from.pad, f(...args, x, from.stride));
      expectFrom(offset - from.pad, f.factory(...args, from.stride)(x));
    };
    fc.assert(fc.property(call, agrees), SEEDED);
  });

  test("refuses a range that leaves its array, and has a value for no values", () => {
    expect(() => f(...head(3), [1, 2], 1)).toThrow(/^x has length 2/);
    expect(() => f.ndarray(...head(2), [1, 2], -1, 0)).toThrow(RangeError);
    expect(() => f.factory(...head(1.5), 1)).toThrow(/^N must/);
    expect(f(...head(0), [], 1)).toBe(name.startsWith("sum") ? 0 : NaN);
  });
});

test("a large common part costs the variance no digits", () => {
  for (const base of [1e9, 1e15]) {
    const x = [4, 7, 13, 16].map((k) => base + k);
    expect(stats("variance")(4, 1, x, 1)).toBe(30);
  }
});

test("a correction must be a number", () => {
  expect(() => stats("stdev")(2, "1", [1, 2], 1)).toThrow(/^correction must be a number/);
});

test("sums are compensated", () => {
  // A plain loop gives 100000.00000133288.
  expect(stats("sum")(1e6, [0.1], 0)).toBe(100_000);
  expect(stats("mean")(4, [1, 1e100, 1, -1e100], 1)).toBe(0.5);
});

describe("no sum or square leaves the range of doubles unless the result does", () => {
  const last = (name, x) => [...library.get(`iter/${name}`).default(x.values())].at(-1);

  test.each([5e-324, 1e-300, 1e-170, 1e170, 5e307])("the deviation of 1, 2, 3 times %d", (unit) => {
    const x = [1, 2, 3].map((k) => k * unit);
    expect(relativeError(stats("stdev")(3, 1, x, 1), unit)).toBeLessThan(1e-15);
  });

  test("a power of two passes through the deviation, whatever the order of the sizes", () => {
    const power = (limit) => fc.integer({ min: -limit, max: limit }).map((k) => 2 ** k);
    const values = fc.array(fc.tuple(fc.integer({ min: -9, max: 9 }), power(400)), {
      minLength: 2,
    });
    const passes = (pairs, unit) => {
      const x = pairs.map(([k, size]) => k * size);
      const scaled = x.map((each) => each * unit);
      const got = stats("stdev")(x.length, 1, scaled, 1);
      expect(relativeError(got / unit, NAIVE.stdev(x, 1))).toBeLessThan(1e-14);
    };
    fc.assert(fc.property(values, power(600), passes), SEEDED);
  });

  test("values may be further apart than the greatest double", () => {
    expect(stats("stdev")(2, 0, [-1.5e308, 1.5e308], 1)).toBe(1.5e308);
    expect(
      relativeError(stats("stdev")(3, 1, [0, 1e-300, 3e300], 1), Math.sqrt(3) * 1e300),
    ).toBeLessThan(1e-15);
  });

  test("a variance may be in range though its sum of squares is not", () => {
    const x = Array.from({ length: 100 }, (_, i) => (-1) ** i * 1e154);
    for (const got of [stats("variance")(100, 1, x, 1), last("variance", x)]) {
      expect(relativeError(got, 1e308 / 0.99)).toBeLessThan(1e-15);
    }
  });

  test("a sum comes back from beyond the greatest double", () => {
    const x = [1e308, 1e308, 1, -1e308, -1e308];
    expect(stats("cusum")(5, x, 1, [...x], 1)).toEqual([1e308, Infinity, Infinity, 1e308, 1]);
    expect([stats("sum")(5, x, 1), last("cusum", x)]).toEqual([1, 1]);
    expect([stats("mean")(5, x, 1), last("mean", x.slice(0, 2))]).toEqual([0.2, 1e308]);
  });
});
