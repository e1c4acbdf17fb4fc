import { accumulator } from "@ogive/stats-accumulator";
import { correlation } from "@ogive/stats-correlation";
import { covariance } from "@ogive/stats-covariance";
import { hmean } from "@ogive/stats-hmean";
import { kurtosis } from "@ogive/stats-kurtosis";
import { max } from "@ogive/stats-max";
import { mean } from "@ogive/stats-mean";
import { median } from "@ogive/stats-median";
import { prod } from "@ogive/stats-prod";
import { expect, test } from "vitest";

const stateOf = (statistic, summary) => ({ version: 1, statistic, count: 2, missing: 0, summary });
const spread = { count: 2, origin: 6, unit: 1, shift: -2, squares: 8, error: 0 };

// One state of each kind, after the values 2 and 6. Users have stored such states, so these must open for ever.
test.each([
  [mean, stateOf("mean", { count: 2, huge: 0, rest: 8, error: 0 }), 3],
  [max, stateOf("max", { least: 2, most: 6 }), 6],
  [prod, stateOf("prod", { count: 2, fraction: 12, exponent: 0 }), 12],
  [hmean, stateOf("hmean", { count: 2, lead: 2, rest: 1 / 3, error: 0 }), 1.8],
  [median, stateOf("median", [[2, 6]]), 2],
  [kurtosis, stateOf("kurtosis", { spread, cubes: 0, fourths: 32 }), -1.5],
  [covariance, stateOf("covariance", { x: spread, y: spread, products: 8 }), 7],
  [
    correlation.factory({ method: "kendall" }),
    stateOf("kendall correlation", [
      [2, 6],
      [2, 6],
    ]),
    1,
  ],
])("state %# of format 1 opens, and takes a 1", (statistic, state, want) => {
  expect(accumulator(statistic, { state })(1, 1)).toBeCloseTo(want, 14);
});

test("a state that is wrong is refused, and changes nothing", () => {
  const add = accumulator(median);
  add(5);
  const state = stateOf("median", [[2, 6]]);
  expect(() => add.merge(accumulator(mean))).toThrow('state is of "mean", not of "median"');
  expect(() => add.merge({ ...state, version: 2 })).toThrow(/^state has format 2/);
  expect(() => add.merge({ ...state, summary: [[2, "x"]] })).toThrow(/damaged/);
  expect(() => add.merge({ ...state, count: 3 })).toThrow(/damaged/);
  expect(() => add.merge(accumulator(median, { window: 2 }))).toThrow(/^state must come from/);
  expect(() => accumulator(median, { state, window: 2 })).toThrow(/^state needs/);
  expect(add()).toBe(5);
});
