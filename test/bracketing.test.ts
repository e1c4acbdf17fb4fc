// A quantile must bracket its probability by the family's own tail, whatever the parameters.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { families } from "./support/families.js";
import { SEEDED } from "./support/library.js";

const powersOfTen = (min, max) =>
  fc.noBias(fc.integer({ min: 1000 * min, max: 1000 * max })).map((k) => 10 ** (k / 1000));

const size = fc.oneof(powersOfTen(-8, 18), powersOfTen(-1, 2), powersOfTen(-150, 150));
const level = fc.oneof(powersOfTen(-300, 0), powersOfTen(-3, 0));

/** The first reading of `sizes` that the family accepts: as they are, or as counts or shares. */
function parametersFrom({ example, functions: { isValid } }, sizes) {
  const fitted = sizes.map((x, i) => {
    const readings = [x, Math.ceil(x), x / (1 + x)];
    return readings.find((each) => isValid(...example.with(i, each))) ?? Math.ceil(x);
  });
  const order = example.map((x, i) => example.filter((y, j) => y < x || (y === x && j < i)).length);
  const sorted = fitted.toSorted((a, b) => a - b);
  return [fitted, order.map((rank) => sorted[rank])].find((params) => isValid(...params));
}

/** The values just below and above `x`. The tail of a count reaches `p` at `x` itself. */
function neighbours(x, discrete) {
  const finite = Math.max(Math.min(x, Number.MAX_VALUE), -Number.MAX_VALUE);
  const gap = 1e-12 * Math.abs(finite) + 2 * Number.MIN_VALUE;
  return discrete ? [finite - Math.max(gap, 1), x + gap] : [finite - gap, finite + gap];
}

test.each(families)("$name", (family) => {
  const { quantile, isf, logcdf, logsf } = family.functions;
  const sizes = fc.tuple(...family.example.map(() => size));
  const property = fc.property(sizes, level, fc.boolean(), (drawn, p, upper) => {
    const params = parametersFrom(family, drawn);
    fc.pre(params !== undefined);
    const x = (upper ? isf : quantile)(p, ...params);
    const tails = neighbours(x, family.discrete).map((y) => (upper ? logsf : logcdf)(y, ...params));
    const [less, more] = upper ? tails.toReversed() : tails;
    const brackets = less <= Math.log(p) + 1e-9 && more >= Math.log(p) - 1e-9;
    expect(brackets, `${upper ? "isf" : "quantile"}(${p}, ${params}) is ${x}`).toBe(true);
  });
  // Their values are integrals or long sums, and the signed ranks count a table for each parameter.
  const usual = /^(noncentral|beta-binomial)/.test(family.name) ? 300 : 3000;
  const numRuns = { "studentized-range": 10, signrank: 100 }[family.name] ?? usual;
  fc.assert(property, { ...SEEDED, numRuns, endOnFailure: true });
});
