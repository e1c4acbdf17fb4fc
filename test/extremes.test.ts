// Parameters at which a factor would leave the range of doubles, held to closed forms and limits.
import { expect, test } from "vitest";
import { loadLibrary, relativeError } from "./support/library.js";

const library = await loadLibrary();

function expectClose(path, name, args, want) {
  const got = library.get(path)[name](...args);
  expect(relativeError(got, want), `${name}(${args}) is ${got}, not ${want}`).toBeLessThan(1e-13);
}

test.each([1e20, 1e154, 1e160, 1e250, 1e300])(
  "a beta law with shapes 2 and %d is a gamma law",
  (b) => {
    for (const x of [0.5, 3.5, 40]) {
      const above = (1 + x) * Math.exp(-x);
      expectClose("special/betainc", "betaincc", [x / b, 2, b], above);
      expectClose("special/betaincinv", "betainccinv", [above, 2, b], x / b);
      expectClose("dists/betaprime/cdf", "cdf", [b / x, b, 2], above);
    }
  },
);

test.each([1e-100, 1e-250, 1e-300])(
  "at a shape of %d, a tail is that shape times an integral",
  (a) => {
    expectClose("dists/gamma/cdf", "logsf", [1e105, a, 1], -1e105);
    // E₁(x) = e⁻ˣ (1 − 1/x + …) / x
    expectClose("dists/gamma/cdf", "logsf", [1e8, a, 1], Math.log(a) - 1e8 - Math.log(1e8));
    expectClose("dists/beta/cdf", "logsf", [1e-192, a, 1e200], Math.log(a) - 1e8 - Math.log(1e8));
  },
);

test.each([1e35, 1e50, 1e300, Infinity])("t's logarithms hold at %d degrees of freedom", (v) => {
  for (const x of [1e9, 1e20, 1e140]) {
    const drop = v === Infinity ? (x * x) / 2 : (v / 2) * Math.log1p((x * x) / v);
    expectClose("dists/t/pdf", "logpdf", [x, v], -drop);
    expectClose("dists/t/cdf", "logsf", [x, v], -drop);
    expectClose("dists/t/cdf", "logcdf", [-x, v], -drop);
  }
});

test("a raised cosine keeps its digits at an end that is 0", () => {
  const [x, p] = [1e-20, (Math.PI ** 2 / 12) * 1e-60];
  expectClose("dists/cosine/cdf", "cdf", [x, 1, 1], p);
  expectClose("dists/cosine/pdf", "pdf", [-x, -1, 1], (3 * p) / x);
  expectClose("dists/cosine/quantile", "quantile", [p, 1, 1], x);
  expectClose("dists/cosine/quantile", "isf", [p, -1, 1], -x);
});

test("a triangle's quantile is the root of a product that may underflow", () => {
  expectClose("dists/triangular/quantile", "quantile", [1e-300, 0, 1e100, 1], 1e-100);
});

test("a nearly certain count keeps the digits of its logarithm", () => {
  expectClose("dists/binomial/pmf", "logpmf", [0, 17, 1e-97], -17e-97);
  expectClose("dists/binomial/pmf", "logpmf", [17, 17, 1 - 2 ** -50], 17 * Math.log1p(-(2 ** -50)));
  expectClose("dists/negative-binomial/pmf", "logpmf", [0, 1e-30, 0.5], -1e-30 * Math.LN2);
  expectClose("dists/hypergeometric/pmf", "logpmf", [0, 1e15, 1, 1], Math.log1p(-1e-15));
});
