// No number may make a function throw, hang, or give something that it could not mean.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { families } from "./support/families.js";
import { loadLibrary, SEEDED } from "./support/library.js";
import { hostile } from "./support/numbers.js";

const numbers = (length) => fc.array(hostile, { minLength: length, maxLength: length });

const isProbability = (p) => p >= 0 && p <= 1;

/** For each function, whether `y` could be its result at a valid `x`. */
function possibleResults(low, high, x) {
  const inSupport = (y) => y >= low && y <= high;
  const quantile = (y) => (isProbability(x) ? inSupport(y) : Number.isNaN(y));
  return {
    pdf: (y) => y >= 0,
    logpdf: (y) => !Number.isNaN(y),
    pmf: isProbability,
    logpmf: (y) => y <= 0,
    cdf: isProbability,
    sf: isProbability,
    logcdf: (y) => y <= 0,
    logsf: (y) => y <= 0,
    quantile,
    isf: quantile,
    // On a bounded support, or in the direction of a bound, an mgf cannot diverge.
    mgf: (y) => y >= 0 || (Number.isNaN(y) && x !== 0 && !Number.isFinite(x > 0 ? high : low)),
    random: inSupport,
  };
}

/** Their moments take milliseconds, so that a share of the runs must do. */
const INTEGRATED = /^(noncentral|gompertz|beta-binomial)/;

test.each(families)("$name", ({ name: family, example, functions: f }) => {
  // Each of its values is a double integral.
  const isSlow = family === "studentized-range";
  let runs = 0;
  const holds = (x, params) => {
    const [low, high] = f.support(...params);
    const valid = f.isValid(...params);
    for (const [name, isPossible] of Object.entries(possibleResults(low, high, x))) {
      if (!f[name]) continue;
      const y =
        name === "random" ? f.random.factory(...params, { seed: 1 })() : f[name](x, ...params);
      const isDefined = valid && (name === "random" || !Number.isNaN(x));
      // Two mgfs are documented to be NaN at a point mass.
      if (name === "mgf" && low === high && Number.isNaN(y)) continue;
      if (!(isDefined ? isPossible(y) : Number.isNaN(y))) throw new Error(`${name} gives ${y}`);
    }
    if (isSlow || runs++ % (INTEGRATED.test(family) ? 10 : 1) > 0) return;
    const { variance, median, entropy } = f.moments(...params);
    expect(variance < 0).toBe(false);
    if (valid) expect(median >= low && median <= high && !Number.isNaN(entropy)).toBe(true);
    else expect([variance, median, entropy]).toEqual([NaN, NaN, NaN]);
  };
  const params = numbers(example.length);
  const validParams = params.filter((set) => f.isValid(...set));
  const numRuns = SEEDED.numRuns / (isSlow ? 15 : 1);
  fc.assert(fc.property(hostile, fc.oneof(params, validParams, validParams), holds), {
    ...SEEDED,
    numRuns,
  });
});

const special = [...(await loadLibrary())].filter(([path]) => path.startsWith("special/"));

test.each(special)("%s", (path, module) => {
  const isIncomplete = /(gamma|beta)inc/.test(path);
  for (const [name, f] of Object.entries(module)) {
    const holds = ([x, ...params]) => {
      const y = f(x, ...params);
      expect(typeof y).toBe("number");
      if ([x, ...params].some(Number.isNaN)) expect(y).toBe(NaN);
      const inDomain = x > 0 && x < 1 && params.every((a) => a > 0 && a < 1e300);
      if (inDomain && path !== "special/choose" && path !== "special/normcdf")
        expect(y).not.toBe(NaN);
      if (isIncomplete && !/^log|inv$|^default/.test(name)) expect(y < 0 || y > 1).toBe(false);
    };
    fc.assert(fc.property(numbers(path === "special/invnorm" ? 1 : f.length), holds), SEEDED);
  }
});
