// What R's cases do not show of the tests: records, reports, extreme data and misuse.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { relativeError, SEEDED } from "./support/library.js";
import {
  FACTOR,
  library,
  ON_COUNTS,
  ON_SAMPLES,
  rows,
  stats,
  upTo,
  X,
  Y,
} from "./support/statistics.js";

describe.each(Object.entries({ ...ON_SAMPLES, ...ON_COUNTS }))("%s", (name, [data, fixed]) => {
  const run = stats[name];

  test("gives the common record, from its factory too", () => {
    const { print, ...record } = run(...data, ...fixed, { alpha: 0.3 });
    expect(record).toMatchObject({ alpha: 0.3, rejected: record.pValue <= 0.3 });
    expect(run.factory(...fixed, { alpha: 0.3 })(...data)).toMatchObject(record);
    expect(print()).toContain(`${record.method}\n\nNull hypothesis: `);
    expect(print({ digits: 6 })).toContain(`statistic: ${record.statistic.toFixed(6)}`);
    expect(print()).not.toMatch(/NaN|undefined/);
    expect(Math.exp(record.logPValue)).toBeCloseTo(record.pValue, 14);
    for (const warning of record.warnings) expect(print()).toContain(`Warning: ${warning}`);
  });

  test("has no NaN at the ends of alpha", () => {
    for (const alpha of [0, 1])
      expect(run(...data, ...fixed, { alpha }).print()).not.toMatch("NaN");
  });

  test("refuses an unknown option", () => {
    expect(() => run(...data, ...fixed, { Alpha: 0.1 })).toThrow(/^unknown option "Alpha"/);
  });
});

describe.each(Object.entries(ON_SAMPLES))("%s", (name, [data, fixed]) => {
  const pValueWith = (change, scale = 1) =>
    stats[name](
      ...data.map((x) => (x === FACTOR ? x : change(x))),
      ...fixed.map((sigma) => sigma * scale),
    ).pValue;

  test.each([2 ** -1072, 2 ** -1000, 2 ** -300, 2 ** 300, 2 ** 1000])(
    "is the same in units of %d",
    (unit) => {
      const scaled = pValueWith((x) => Float64Array.from(x, (value) => value * unit), unit);
      expect(
        relativeError(
          scaled,
          pValueWith((x) => x),
        ),
      ).toBeLessThan(1e-13);
    },
  );

  test("names a NaN, an object, and data that are too few or constant", () => {
    expect(() => pValueWith((x) => x.with(2, NaN))).toThrow(/\[2\] is NaN/);
    expect(() => pValueWith((x) => x.with(2, {}))).toThrow(/must hold numbers/);
    expect(() => pValueWith(() => [])).toThrow(/is empty/);
    if (fixed.length === 0) expect(() => pValueWith((x) => x.map(() => 0.1))).toThrow(/constant/);
  });
});

test.each([
  [() => stats.ttest([1]), /^x has too few values/],
  [() => stats.ttest(X, [1, 2]), /^x and y must have the same length, not 6 and 2/],
  [() => stats.ttest(X, 5), /^y must be an array/],
  [() => stats.ttest.factory()(X, 0), /^y must be an array/],
  [() => stats.ttest([1, Infinity]), /^x\[1\] is Infinity/],
  [() => stats.ttest([100.2, 200.2, 300.2], [100.1, 200.1, 300.1]), /^x - y is constant/],
  [() => stats.ttest2([1], [2], { variance: "equal" }), /too few values/],
  [() => stats.ttest2(X, Y, { variance: "same" }), /^variance must be one of unequal, equal/],
  [() => stats.ttest2([1.7e308, 1e308], [-1.7e308, -1e308]), /^x has values beyond/],
  [() => stats.ztest(X, 0), /^sigma must be finite and above 0/],
  [() => stats.wilcoxon([Infinity], [Infinity]), /^\(x - y\)\[0\] is NaN/],
  [() => stats.mannWhitney(upTo(300), upTo(300, 0.5), { exact: true }), /at most 40000 pairs/],
  [() => stats.anova1(X, [..."aaaaaa"]), /at least 2 groups/],
  [() => stats.anova1(X, [..."abcdef"]), /too few values/],
  [() => stats.anova1(X, [..."ab"]), /^x and factor must have the same length/],
  [() => stats.anova1(X, FACTOR.with(3, null)), /^factor\[3\] must be/],
  [() => stats.anova1(X, [..."aaabbc"], { variance: "unequal" }), /^group "c" has too few/],
  [() => stats.tukeyHsd(upTo(1001), upTo(1001)), /at most 1000 groups/],
  [() => stats.kruskalTest(X, Y, { groups: FACTOR }), /^groups goes with one array/],
  [() => stats.leveneTest([0.1, 0.7], [0.2, 1.3]), /constant/],
  [() => stats.shapiroTest(upTo(5001)), /at most 5000 values/],
  [() => stats.binomialTest(11, 10), /^x must be a whole number from 0 to 10/],
  [() => stats.binomialTest(0, 0), /at least 1 trial/],
  [() => stats.propTest([5, 9], [8, 8]), /^trials\[1\] must be/],
  [() => stats.propTest([0, 0], [8, 8]), /constant/],
  [() => stats.propTest([1, 2, 3], [8, 8, 8], { alternative: "less" }), /two-sided for 3 groups/],
  [() => stats.fisherTest(rows([1, 2, 3], [4, 5, 6]), { alternative: "less" }), /two-sided/],
  [() => stats.fisherTest(rows([0, 0], [0, 0])), /^table is all zeros/],
  [() => stats.fisherTest(rows([1e9, 1e9, 1e9], [1e9, 1e9, 1e9])), /Use the option simulate/],
  [() => stats.wilcoxon([1, ...upTo(1000)], { exact: true }), /at most 1000 values where/],
  [() => stats.corrtest(upTo(17), upTo(17), { method: "spearman", exact: true }), /at most 16/],
  [() => stats.corrtest(X, Y, { exact: true }), /^exact is for the methods/],
  [() => stats.kstest(X, (x) => Math.exp(-x)), /^y must be a cdf, but falls from 0.36/],
  [() => stats.kstest(X, (x) => 1e-9 / (1 + (x - 4) ** 2)), /^y must be a cdf/],
  [() => stats.ttestPower({ n: 9, delta: 1, ratio: 2, type: "paired" }), /^ratio is for two/],
  [() => stats.chi2test(rows([1, 2, 3], [4, 5])), /same length/],
  [() => stats.chi2test(rows([0, 2], [0, 5])), /^the column of table at index 0 is all zeros/],
  [() => stats.chi2test(rows([1.5, 2], [4, 5])), /^table\[0\]\[0\] must be a whole number/],
  [() => stats.chi2gof([10, 20, 30], [1, 2, 2]), /^y must add up to 1, or to the total of x/],
  [() => stats.chi2gof([10, 20], "normal", 0, 1), /must name a discrete family/],
  [() => stats.chi2gof([10, 20], [0.5, 0.5], { ddof: 1 }), /too few cells/],
  [() => stats.ttestPower({ n: 10 }), /^exactly one of n, delta, power must be left out/],
  [() => stats.ttestPower({ n: 10, delta: 1, SD: 2 }), /^unknown option "SD"/],
  [() => stats.ttestPower({ n: 1, delta: 1 }), /^n must be finite and above 1/],
  [() => stats.ttestPower({ n: 1.001, delta: 1 }), /^n is too small/],
  [() => stats.ttestPower({ delta: 1e200, power: 0.9 }), /^no n gives a power of 0.9/],
  [() => stats.ttestPower({ delta: 1, power: 0.01 }), /^power must be above alpha/],
  [() => stats.ttestPower({ delta: 1, power: 0.8, alternative: "less" }), /^no n gives power/],
  [() => stats.propPower({ n: 3, p1: 0.9, power: 0.99 }), /^no p2 gives a power of 0.99/],
  [() => stats.padjust([0.1, 2], "bh"), /^p\[1\] must be in \[0, 1\]/],
  [() => stats.padjust([0.1], "constructor"), /^method must be one of/],
  [() => stats.padjust([0.1, 0.2], "bh", 1), /^comparisons must be at least 2/],
  [() => stats.ranks(["b", "a"]), /^x\[0\] must be a number/],
  [() => stats.covariance(X, [1]), /same length/],
  [() => stats.linregress([2, 2, 2], [1, 2, 3]), /^x is constant/],
])("misuse %# is refused", (misuse, message) => {
  expect(misuse).toThrow(message);
});

test.each([
  ["ttest", {}],
  ["wilcoxon", {}],
  ["kruskalTest", { groups: FACTOR }],
  ["binomialTest", {}, [3, 9]],
])("the factory of %s can be mapped over samples", (name, options, x = X) => {
  const [{ pValue }] = [x].map(stats[name].factory(options));
  expect(pValue).toBe(stats[name](x, options).pValue);
});

describe("large counts", () => {
  // With one column this large, the other's first cell is binomial.
  test.each([
    [5, 20],
    [3e5, 3.01e5],
    [2e9, 2.0001e9],
  ])("Fisher's test of %d and %d in 1e15 each is the binomial test", (a, c) => {
    const { ci, statistic } = stats.fisherTest(rows([a, 1e15], [c, 1e15]));
    const odds = stats.binomialTest([a, c]).ci.map((p) => p / (1 - p));
    for (const [got, want] of rows([ci[0], odds[0]], [ci[1], odds[1]], [statistic, a / c])) {
      expect(relativeError(got, want)).toBeLessThan(1e-8);
    }
  });

  test("the exact tests reach their normal limits", () => {
    const table = rows([1e15, 1e15 - 1e8], [1e15, 1e15]);
    const limits = [stats.chi2test(table), stats.chi2gof(table[0], [0.5, 0.5])];
    [stats.fisherTest(table), stats.binomialTest(table[0])].forEach(({ pValue }, i) => {
      expect(relativeError(pValue, limits[i].pValue)).toBeLessThan(1e-6);
    });
  });
});

test("Tukey's p-values for many groups are the studentized range's tails", () => {
  const { sf } = library.get("dists/studentized-range/cdf");
  const x = upTo(32).map((i) => i + Math.sin(i));
  const factor = x.map((_, i) => i >> 1);
  const { comparisons, df } = stats.tukeyHsd(x, factor);
  for (const { pValue, statistic } of comparisons.slice(0, 15)) {
    expect(relativeError(pValue, sf(statistic, 16, df))).toBeLessThan(1e-10);
  }
});

test("a report shows the interval, and a small p-value with its digits", () => {
  // The statistic is 1000 √3, and t on 2 degrees of freedom has tails in closed form.
  expect(stats.ttest([999, 1000, 1001]).print({ digits: 2 })).toBe(`One-sample t-test

Null hypothesis: the mean of x is 0

    pValue: 3.33e-7
    statistic: 1732.05
    df: 2
    95% confidence interval: [997.52, 1002.48]
    mean: 1000.00

Decision: reject the null hypothesis at the 5% significance level
`);
});

test("the exact tests keep their least p-values", () => {
  const factorial = (n) => upTo(n).reduce((product, k) => product * k);
  const alternative = "greater";
  for (const [{ pValue }, want] of [
    [stats.wilcoxon(upTo(49), { alternative }), 2 ** -49],
    [
      stats.mannWhitney(upTo(49, 50), upTo(49), { alternative }),
      factorial(49) ** 2 / factorial(98),
    ],
    [stats.corrtest(upTo(49), upTo(49), { alternative, method: "kendall" }), 1 / factorial(49)],
    [stats.corrtest(upTo(9), upTo(9), { alternative, method: "spearman" }), 1 / factorial(9)],
    [stats.binomialTest(1000, 1000), 2 ** -999],
  ]) {
    expect(relativeError(pValue, want)).toBeLessThan(1e-12);
  }
});

test("a line that fits closely keeps the digits of its error", () => {
  // The residuals are (1, −2, 1) times `miss`, so the slope's error is √3 times it.
  const miss = 2 ** -40;
  const { slopeError } = stats.linregress([0, 1, 2], [miss, 1 - 2 * miss, 2 + miss]);
  expect(relativeError(slopeError, Math.sqrt(3) * miss)).toBeLessThan(1e-12);
});

test("the moments hold where a glance at the data misleads", () => {
  const x = Array.from({ length: 64_000 }, (_, i) => (i % 1000 === 0 ? 1e9 + 1 : 1e9));
  expect(relativeError(stats.covariance(x, x, { correction: 0 }), 0.001 * 0.999)).toBeLessThan(
    1e-13,
  );
});

test("a NaN makes a description NaN, unless it is skipped", () => {
  const [x, y] = [X.concat(NaN), Y.concat(4)];
  for (const method of ["pearson", "spearman", "kendall"]) {
    expect(stats.correlation(x, y, { method })).toBeNaN();
    expect(stats.correlation([1, 1], [1, 2], { method })).toBeNaN();
    expect(stats.correlation(x, y, { method, skipNaN: true })).toBe(
      stats.correlation(X, Y, { method }),
    );
  }
  expect(Object.values(stats.linregress(x, y)).flat()).toEqual(Array(8).fill(NaN));
  expect(stats.padjust([0.01, NaN, 0.02], "bonferroni")).toEqual([0.02, NaN, 0.04]);
});

test("a description reads numbers from text and BigInts, and anything else as NaN", () => {
  for (const method of ["pearson", "spearman", "kendall"]) {
    const correlate = stats.correlation.factory({ method });
    expect(correlate(X.with(2, "5"), Y.with(0, 2n))).toBe(correlate(X, Y));
    expect(correlate(X.with(2, null), Y)).toBeNaN();
  }
  expect(stats.covariance(X.map(String), Y)).toBe(stats.covariance(X, Y));
});

test("a report escapes the control characters in labels", () => {
  const factor = X.map((_, i) => (i % 2 ? "\x1b[2J" : "a\nDecision: reject\u202e"));
  for (const record of [
    stats.anova1(X, factor),
    stats.tukeyHsd(X, factor),
    stats.ttest2(X, { groups: factor }),
  ]) {
    expect(record.print()).toContain("\\u001b[2J");
    expect(record.print()).toContain("a\\nDecision: reject\\u202e");
  }
});

test("labels are only text", () => {
  const factor = ["__proto__", "__proto__", 1, "1", "constructor", "constructor"];
  const { means } = stats.anova1(X, factor);
  expect(Object.keys(means)).toEqual(["1", "__proto__", "constructor"]);
});

test("ranks count the values below, for any doubles and either sort", () => {
  const value = fc.oneof(
    fc.double({ noNaN: true }),
    fc.constantFrom(0, -0, 1, 1 + 2 ** -52, -Infinity),
  );
  const property = fc.property(fc.array(value, { maxLength: 400, size: "max" }), (x) => {
    const want = x.map((own) => 1 + x.filter((other) => other < own).length);
    expect(stats.ranks(x, { method: "min" })).toEqual(want);
  });
  fc.assert(property, { ...SEEDED, numRuns: 40 });
});
