import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { families } from "../../../../test/support/families.js";
import { loadLibrary } from "../../../../test/support/library.js";

const library = await loadLibrary();
const classOf = (name) => library.get(`dists/${name}/ctor`).default;
const [Normal, Gamma, Uniform] = ["normal", "gamma", "uniform"].map(classOf);

describe.each(families)("$name", ({ name, example, functions, discrete }) => {
  const family = classOf(name);

  test("is a value that describes the family", () => {
    expect([family.familyName, family.isDiscrete]).toEqual([name, discrete]);
    expect(family.parameterNames).toHaveLength(example.length);
    expect(family.density.name).toBe(discrete ? "pmf" : "pdf");
    expect(family.logDensity.name).toBe(discrete ? "logpmf" : "logpdf");
  });

  test("makes objects that give what the functions give", () => {
    const d = new family(...example);
    expect(family.parameterNames.map((key) => d[key])).toEqual(example);
    expect([d.params, d.support]).toEqual([example, functions.support(...example)]);
    for (const key of Object.keys(functions).filter((key) => /df$|mf$|sf$|^mgf|^quan/.test(key))) {
      expect(d[key](0.25), key).toBe(functions[key](0.25, ...example));
    }
    for (const [key, value] of Object.entries(functions.moments(...example))) {
      expect(d[key], key).toBe(value);
    }
    const seed = { seed: 1 };
    expect(d.random.factory(seed)()).toBe(functions.random.factory(...example, seed)());
    expect(d.random()).toBeGreaterThanOrEqual(d.support[0]);
  });
});

test("a class has defaults, needs no `new`, and can be extended", () => {
  expect(Normal().params).toEqual([0, 1]);
  expect(Normal("2", 3n)).toEqual(new Normal(2, 3));
  expect(Normal(2, 3)).not.toEqual(Normal(2, 4));
  class Standard extends Normal {}
  expect(new Standard()).toBeInstanceOf(Normal);
  expect(new Standard().cdf([0, Infinity])).toEqual([0.5, 1]);
});

test("a parameter can be set by either of its names, and one shows", () => {
  const d = new Gamma(2, 4);
  d.shape = 6;
  d.beta = 3;
  expect([d.alpha, d.rate, d.mean]).toEqual([6, 3, 2]);
  expect(JSON.stringify(d)).toBe('{"alpha":6,"beta":3}');
  expect([String(d), inspect(d)]).toEqual(["Gamma(6, 3)", "Gamma(6, 3)"]);
});

test("a refused value leaves the object as it was", () => {
  const d = new Uniform(0, 1);
  expect(() => (d.a = 2)).toThrow(/^Uniform\(2, 1\) is out of range.* b \(maximum, above a\)/);
  expect(() => (d.b = null)).toThrow("Uniform's b must be a number, not null");
  expect(() => (d.mean = 2)).toThrow(TypeError);
  d.params[0] = 5;
  expect(d.params).toEqual([0, 1]);
});

test.each([
  [() => new Normal(0, -1), RangeError, /sigma \(standard deviation, at least 0\)/],
  [() => new Normal(0), TypeError, /sigma must be a number, not undefined/],
  [() => new Normal("a", 1), TypeError, /mu must be a number, not "a"/],
  [() => classOf("hypergeometric")(), TypeError, /N must be a number/],
])("refuses misuse %#", (make, type, message) => {
  expect(make).toThrow(type);
  expect(make).toThrow(message);
});
