import { quantile } from "@ogive/stats-quantile";
import { sketch } from "@ogive/stats-sketch";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const size = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
const value = fc.oneof(
  size,
  size.map((x) => -x),
  fc.constantFrom(0, 0.1, Infinity, -Infinity),
);
const LEVELS = [0, 0.01, 0.3, 0.5, 0.99, 1];

test("each quantile is within the accuracy, however the values were merged or saved", () => {
  const holds = (x, y, accuracy) => {
    const [left, right] = [sketch({ accuracy }).add(x), sketch({ accuracy: accuracy / 4 })];
    for (const each of y) right.add(each);
    const whole = sketch({ state: JSON.parse(JSON.stringify(left)) }).merge(right);
    const all = [...x, ...y];
    expect(whole.count).toBe(all.length);
    quantile(all, LEVELS, { method: 1 }).forEach((want, i) => {
      const got = whole.quantile(LEVELS[i]);
      if (got !== want) expect(Math.abs(got / want - 1)).toBeLessThanOrEqual(accuracy);
      const shareTo = (most) => all.filter((each) => each <= most).length / all.length;
      expect(whole.cdf(want)).toBeGreaterThanOrEqual(shareTo(want));
      expect(whole.cdf(want)).toBeLessThanOrEqual(
        shareTo(want * (1 + 2 * Math.sign(want) * accuracy)),
      );
    });
  };
  const values = fc.array(value, { minLength: 1 });
  const accuracy = fc.constantFrom(0.25, 0.01, 0.001, 1e-4);
  fc.assert(fc.property(values, values, accuracy, holds), { seed: 1, numRuns: 60 });
});

test("it gives NaN with no values, or with a missing one unless it skips them", () => {
  expect([sketch().quantile(0.5), sketch().add([1, null]).cdf(1)]).toEqual([NaN, NaN]);
  expect(sketch({ skipNaN: true }).add([3, NaN]).quantile(0.5)).toBe(3);
});

test("a state of format 1 opens", () => {
  const summary = {
    least: -1.5,
    most: "Infinity",
    edges: [-1.5, 12, "Infinity"],
    counts: [1, 2, 1],
  };
  const opened = sketch({
    state: { version: 1, statistic: "sketch", accuracy: 0.001, missing: 0, summary },
  });
  expect([opened.count, opened.quantile(0.5), opened.cdf(0)]).toEqual([4, 12, 0.25]);
});

test.each([
  [() => sketch({ accuracy: 1e-7 }), /^accuracy must/],
  [() => sketch({ accuracy: -1 }), /^accuracy must/],
  [() => sketch().merge(sketch({ accuracy: 0.1 })), /cannot take one of 0.1/],
  [() => sketch({ state: { ...sketch().toJSON(), version: 2 } }), /^state has format 2/],
  [() => sketch().add({}), /^x must hold numbers/],
])("misuse %# is refused", (action, message) => {
  expect(action).toThrow(message);
});
