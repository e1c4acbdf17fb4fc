import beta from "@ogive/dists-beta-quantile";
import gamma from "@ogive/dists-gamma-quantile";
import logistic from "@ogive/dists-logistic-quantile";
import lognormal from "@ogive/dists-lognormal-quantile";
import normal from "@ogive/dists-normal-quantile";
import weibull from "@ogive/dists-weibull-quantile";
import { fitQuantiles } from "@ogive/stats-fit-quantiles";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { relativeError, SEEDED } from "./support/library.js";

const QUANTILES = { beta, gamma, logistic, lognormal, normal, weibull };

const MEMBERS = {
  normal: [
    [3, 2],
    [1e9, 0.1],
    [-1e-200, 1e-201],
    [1e200, 3e200],
  ],
  logistic: [
    [3, 2],
    [1e9, 0.1],
    [1e-200, 1e-201],
  ],
  lognormal: [
    [1, 0.5],
    [20, 1e-6],
    [-400, 3],
  ],
  weibull: [
    [2, 3],
    [0.1, 1e200],
    [1e6, 1e-200],
  ],
  gamma: [
    [3, 2],
    [0.06, 1],
    [1e12, 1e-200],
    [0.7, 1e100],
  ],
  beta: [
    [2, 3],
    [0.06, 5],
    [3, 1e200],
    [1e10, 3e10],
  ],
};

const LEVELS = [
  [0.05, 0.95],
  [0.99, 0.98],
  [1e-15, 1 - 1e-12],
  [1e-12, 1e-11],
  [0.5, 0.5001],
];

describe.each(Object.entries(MEMBERS))("%s", (family, members) => {
  const quantile = QUANTILES[family];

  test.each(members)("finds (%d, %d) again from its quantiles", (...params) => {
    for (const p of LEVELS) {
      const x = quantile(p, ...params);
      // Rounding the quantiles blurs the gap between them, and so the parameters.
      const blur = 1e-14 * (Math.abs(x[0] / (x[1] - x[0])) + 1e4);
      const got = fitQuantiles(family, p, x);
      params.forEach((want, i) => expect(relativeError(got[i], want)).toBeLessThan(blur));
    }
  });

  test("passes through any two percentiles", () => {
    const twoOf = (max) =>
      fc
        .uniqueArray(fc.integer({ min: 1, max: max - 1 }), { minLength: 2, maxLength: 2 })
        .map((pair) => pair.sort((a, b) => a - b).map((each) => each / max));
    const holds = (p, x) => {
      const got = quantile(p, ...fitQuantiles.factory(family, p)(x));
      x.forEach((want, i) => expect(relativeError(got[i], want)).toBeLessThan(1e-10));
    };
    fc.assert(fc.property(twoOf(100), twoOf(20), holds), { ...SEEDED, numRuns: 60 });
  });
});

test("a beta and a gamma have the shapes that mpmath finds", () => {
  const got = [
    ...fitQuantiles("beta", [0.05, 0.95], [0.02, 0.25]),
    ...fitQuantiles("gamma", [0.1, 0.9], [2, 45]),
  ];
  const want = [1.921609364026194, 15.603391892262046, 0.9862741048800759, 0.050638345831908405];
  want.forEach((each, i) => expect(relativeError(got[i], each)).toBeLessThan(1e-13));
});

test.each([
  ["cauchy", [0.1, 0.9], [1, 2], /^family must be one of normal, /],
  ["normal", [0.1, 0.5, 0.9], [1, 2, 3], /^p must be two numbers/],
  ["normal", [5, 95], [1, 2], /^p\[0\] must be in \(0, 1\)/],
  ["normal", [0.5, 0.5], [1, 2], /^p must be two different/],
  ["normal", [0.1, 0.9], [1, NaN], /each must be a finite number$/],
  ["normal", [0.1, 0.9], [2, 2], /the higher level must have the greater value$/],
  ["gamma", [0.1, 0.9], [0, 2], /^no gamma distribution has the quantiles 0 at 0.1 and 2 at 0.9/],
  ["beta", [0.1, 0.9], [0.5, 1], /each must be above 0 and below 1$/],
  ["gamma", [0.49, 0.51], [1e-100, 1], /too large or too small for doubles$/],
  ["weibull", [0.49, 0.51], [1e-100, 1], /too large or too small for doubles$/],
  ["beta", [0.1, 0.9], [1e-300, 1.0000001e-300], /too large or too small for doubles$/],
])("%s at %j and %j throws", (family, p, x, message) => {
  expect(() => fitQuantiles(family, p, x)).toThrow(message);
});
