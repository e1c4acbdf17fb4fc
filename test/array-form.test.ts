// The array form and the rule for what is not a number, which every function has.
import { describe, expect, test } from "vitest";
import { families } from "./support/families.js";
import { loadLibrary } from "./support/library.js";

const library = await loadLibrary();
const normal = families.find(({ name }) => name === "normal").functions;

const NOT_NUMBERS = ["", " ", "1x", "0x1", "1,5", null, undefined, {}, Symbol()];

// Each value of the studentized range is a double integral.
const quick = families.filter(({ name }) => name !== "studentized-range");
const ofFamilies = quick.flatMap(({ name: family, example, functions }) => {
  const data = { quantile: 0.3, isf: 0.3, mgf: -0.01, mgfOfFailures: -0.01 };
  const x = functions.quantile(0.3, ...example);
  return Object.entries(functions)
    .filter(([name, f]) => f.factory && name !== "random")
    .map(([name, f]) => [`${family} ${name}`, f, [data[name] ?? x, ...example]]);
});
const moments = quick.flatMap(({ name, example, functions }) =>
  ["mean", "stdev"].map((moment) => [`${name} ${moment}`, functions[moment], example]),
);
const special = [...library]
  .filter(([path]) => path.startsWith("special/") && !/invnorm|normcdf/.test(path))
  .map(([path, { default: f }]) => [path, f, [0.25, 2, 3].slice(0, f.length)]);

describe.each([...ofFamilies, ...moments, ...special])("%s", (_, f, args) => {
  const want = f(...args);

  test("takes an array, a string or a non-number in each place", () => {
    for (const [i, arg] of args.entries()) {
      const at = (value) => f(...args.with(i, value));
      expect(at([arg, String(arg), null])).toStrictEqual([want, want, NaN]);
      expect(at(Float64Array.of(arg))).toStrictEqual(Float64Array.of(want));
      expect(at(String(arg))).toBe(want);
      expect(at({ valueOf: () => arg })).toBe(want);
      if (Number.isInteger(arg)) expect([BigInt(arg), new Date(arg)].map(at)).toEqual([want, want]);
      expect(NOT_NUMBERS.map(at)).toEqual(NOT_NUMBERS.map(() => NaN));
    }
  });
});

test("the first array decides the kind of the result", () => {
  expect(normal.cdf(0, [0, 0], Int8Array.of(1, 2))).toStrictEqual([0.5, 0.5]);
  expect(normal.cdf(Int8Array.of(3), [3], 1)).toStrictEqual(Float64Array.of(0.5));
  expect(normal.cdf(BigInt64Array.of(3n), 3, 1)).toStrictEqual(Float64Array.of(0.5));
  expect(normal.cdf([], 0, 1)).toStrictEqual([]);
});

test("arrays of unequal length are named in the error", () => {
  const call = () => normal.cdf([1, 2], 0, [1, 2, 3]);
  expect(call).toThrow(new RangeError("x has length 2, but sigma has length 3"));
});

test("a factory converts its parameters, and its function takes arrays", () => {
  const f = normal.quantile.factory(" 3 ", "2e0");
  expect([f("0.5"), f([0.5, ""]), [0.5].map(f)]).toEqual([3, [3, NaN], [3]]);
  expect(f.strided(2, ["0.5", null], 1, [0, 0], 1)).toEqual([3, NaN]);
});

test("samplers follow the rule", () => {
  expect(normal.random(["5", 6n, ""], "0")).toEqual([5, 6, NaN]);
  expect(normal.random.factory("5", "0")()).toBe(5);
});

test("map's index is no argument", () => {
  for (const name of ["erf", "normcdf", "invnorm"]) {
    const f = library.get(`special/${name}`).default;
    expect([0.25, 0.5].map(f)).toEqual([f(0.25), f(0.5)]);
  }
});
