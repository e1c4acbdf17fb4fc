// Parameters at which a family is another one, or has a closed form.
import { normcdf } from "@ogive/special-normcdf";
import { expect, test } from "vitest";
import { families } from "./support/families.js";
import { relativeError } from "./support/library.js";

const functionsOf = (family) => families.find(({ name }) => name === family).functions;

const LEVELS = [1e-100, 1e-9, 0.01, 0.4];

function expectClose(got, want, tolerance, label) {
  expect(relativeError(got, want), `${label}: ${got} for ${want}`).toBeLessThanOrEqual(tolerance);
}

const NEAR_ZERO = [0, Number.MIN_VALUE, 1e-300, 1e-30];
const EITHER_SIDE = NEAR_ZERO.flatMap((x) => [x, -x]);

test.each([
  ["gev", [1, 2], EITHER_SIDE, "gumbel", [1, 2]],
  ["generalized-pareto", [0, 2], EITHER_SIDE, "exponential", [0.5]],
  ["skew-normal", [1, 2], EITHER_SIDE, "normal", [1, 2]],
  ["noncentral-t", [7.5], EITHER_SIDE, "t", [7.5]],
  ["noncentral-chisquare", [3.5], NEAR_ZERO, "chisquare", [3.5]],
  ["noncentral-f", [3.5, 11], NEAR_ZERO, "f", [3.5, 11]],
  ["noncentral-beta", [2.5, 40], NEAR_ZERO, "beta", [2.5, 40]],
])("%s(%j) with a last parameter at or near 0", (family, first, lasts, limit, params) => {
  const [f, g] = [functionsOf(family), functionsOf(limit)];
  const points = [...g.quantile(LEVELS, ...params), ...g.isf(LEVELS, ...params)];
  for (const last of lasts) {
    for (const name of ["pdf", "cdf", "sf", "logcdf", "logsf", "quantile", "isf"]) {
      for (const x of /quantile|isf/.test(name) ? LEVELS : points) {
        const label = `${name}(${x}) at ${last}`;
        expectClose(f[name](x, ...first, last), g[name](x, ...params), 2e-13, label);
      }
    }
    const moments = f.moments(...first, last);
    for (const [name, want] of Object.entries(g.moments(...params))) {
      expect(moments[name], `${name} at ${last}`).toBeCloseTo(want, 10);
    }
  }
});

const NONCENTRALITIES = [1e3, 1e6, 1e9, 1e15, 1e30, 1e100, 1e290];

test.each(NONCENTRALITIES)("the noncentral F with d2 = 2, at a noncentrality of %d", (lambda) => {
  const { logcdf, quantile } = functionsOf("noncentral-f");
  for (const x of [0.001, 0.1, 1, 1e6].map((share) => share * lambda)) {
    const want = -1.5 * Math.log1p(2 / (3 * x)) - lambda / (3 * x + 2);
    expectClose(logcdf(x, 3, 2, lambda), want, 1e-13, `logcdf(${x})`);
    if (want < -0.1) expectClose(quantile(Math.exp(want), 3, 2, lambda), x, 1e-13, "quantile");
  }
});

test.each(NONCENTRALITIES)("the noncentral t with v = 2, at a noncentrality of √%d", (lambda) => {
  const { cdf, quantile } = functionsOf("noncentral-t");
  const delta = Math.sqrt(lambda);
  for (const x of [0.1, 1, 3].map((share) => share * delta)) {
    const sine = x / Math.sqrt(2 + x * x);
    const want = normcdf(-delta) + sine * Math.exp(-lambda / (2 + x * x)) * normcdf(delta * sine);
    expectClose(cdf(x, 2, delta), want, 2e-13, `cdf(${x})`);
    expectClose(quantile(want, 2, delta), x, 1e-13, "quantile");
  }
});

// These roots have exact squares.
test.each([40, 1e3, 1e5, 1e7])("the noncentral chi-square of a normal with mean %d", (mean) => {
  const { cdf, sf } = functionsOf("noncentral-chisquare");
  for (const z of [0, 1, 8, 30]) {
    expectClose(cdf((mean - z) ** 2, 1, mean ** 2), normcdf(-z), 2e-13, `cdf at ${z}`);
    expectClose(sf((mean + z) ** 2, 1, mean ** 2), normcdf(-z), 2e-13, `sf at ${z}`);
  }
});
