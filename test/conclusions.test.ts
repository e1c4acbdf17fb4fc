// A test's conclusion does not depend on how its data are given: by group, with gaps, in any unit or size.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "./support/library.js";
import {
  FACTOR,
  library,
  ON_COUNTS,
  ON_SAMPLES,
  rows,
  stats,
  TABLE,
  upTo,
  X,
  Y,
} from "./support/statistics.js";

describe.each([
  ["ttest2", []],
  ["ztest2", [2, 3]],
  ["vartest", []],
  ["mannWhitney", []],
  ["kstest2", []],
])("%s by groups", (name, fixed) => {
  const alternative = "less";
  const run = (x, groups, more) => stats[name](x, ...fixed, { groups, alternative, ...more });
  const labelled = (first, second) => [...Y.map(() => second), ...X.map(() => first)];

  test.each([
    [0, 1],
    ["9", "10"],
    [false, true],
    ["control", "treated"],
  ])("takes %s as x and %s as y, whichever comes first", (first, second) => {
    const { print: _, ...want } = stats[name](X, Y, ...fixed, { alternative });
    const record = run([...Y, ...X], labelled(first, second));
    expect(record).toMatchObject({ ...want, groups: [first, second] });
    for (const label of [first, second]) expect(record.print()).toContain(`group "${label}"`);
  });

  test("skips a missing value or label, with its partner", () => {
    const groups = labelled("a", "b");
    const { pValue } = run([NaN, 4, ...Y, ...X], ["c", null, ...groups], { skipNaN: true });
    expect(pValue).toBe(run([...Y, ...X], groups).pValue);
  });

  test("refuses three labels, or a second sample", () => {
    expect(() => run(X, FACTOR)).toThrow(/^groups must have 2 labels, not 3/);
    expect(() => stats[name](X, Y, ...fixed, { groups: FACTOR })).toThrow(/goes with one array/);
  });
});

test.each([
  ...Object.entries(ON_SAMPLES),
  ["kstest", [[X], ["normal", 3, 2]]],
  ["kstest2", [[X, Y], []]],
  ["fitTest", [[X], ["normal"]], { seed: 1, resamples: 50 }],
  ["propTest", ON_COUNTS.propTest],
])("%s skips a NaN, and drops its pair as a whole", (name, [data, fixed], options = {}) => {
  const isPaired = /^(ttest|wilcoxon|p?corrtest|anova1|tukeyHsd|propTest)$/.test(name);
  const holed = data.map((x, i) => [i > 0 && isPaired ? x[0] : NaN, ...x]);
  const { pValue } = stats[name](...holed, ...fixed, { ...options, skipNaN: true });
  expect(pValue).toBe(stats[name](...data, ...fixed, options).pValue);
});

test("a missing count leaves out its row, or its cell", () => {
  const skipNaN = true;
  for (const run of [stats.chi2test, stats.fisherTest]) {
    expect(run([[4, NaN], ...TABLE], { skipNaN }).pValue).toBe(run(TABLE).pValue);
  }
  // The other two cells expect 15 and 45.
  expect(stats.chi2gof([20, NaN, 40], [0.125, 0.5, 0.375], { skipNaN }).statistic).toBe(
    25 / 15 + 25 / 45,
  );
});

test("no p-value changes when decimals are given in another unit", () => {
  const whole = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 9, maxLength: 9 });
  const offset = fc.constantFrom(0, 100, 98_765);
  const units = [(k) => k / 10, (k) => k / 1000, (k) => (k / 10) * 2.54, (k) => k * 1e-7];
  const groups = [..."abcabcabc"];
  /** Each takes two samples, and the function that puts a length in their unit. */
  const calls = [
    ..."ttest ttest2 vartest pcorrtest wilcoxon mannWhitney kstest2 kruskalTest bartlettTest leveneTest flignerTest"
      .split(" ")
      .map((name) => (x, y) => stats[name](x, y)),
    ...["spearman", "kendall"].map((method) => (x, y) => stats.corrtest(x, y, { method })),
    (x, y) => stats.flignerTest(x.slice(1), y),
    (x, y) => stats.leveneTest(x.slice(1), y, { center: "median" }),
    (x, y, length) => stats.wilcoxon(x, y, { mu: length(3), exact: true }),
    (x, y) => stats.wilcoxon(x, { mu: y[0], zeroMethod: "pratt" }),
    (x, y, length) => stats.mannWhitney(x, y, { mu: length(3) }),
    (x, y, length) => stats.ztest2(x, y, length(5), length(7)),
    (x, y, length) => stats.ztest(x, length(5), { mu: y[0] }),
    (x, y, length) => stats.kstest(x, "normal", y[0], length(5)),
    (x) => stats.anova1(x, groups),
    (x) => stats.tukeyHsd(x, groups, { alpha: 0 }),
    (x) => stats.shapiroTest(x),
  ];
  const property = fc.property(
    whole,
    whole,
    offset,
    fc.constantFrom(...units),
    (x, y, at, unit) => {
      for (const call of calls) {
        const [want, got] = [Number, unit].map((length) => {
          try {
            return call(...[x, y].map((each) => each.map((k) => length(at + k))), length).pValue;
          } catch (error) {
            return error.message.includes("constant") ? -1 : NaN;
          }
        });
        expect(got, `${call}`).toBeCloseTo(want, 8);
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test("whole numbers are exact however large, so their differences tie only if equal", () => {
  const [before, change] = [upTo(5, 8e15), [1, -2, 3, 4, 5]];
  const after = before.map((value, i) => value + change[i]);
  expect(stats.wilcoxon(after, before).pValue).toBe(6 / 32);
});

test("spreads may be further apart than the range of doubles", () => {
  const [narrow, wide] = [
    [0, 1e-170],
    [0, 1e170],
  ];
  // Each variance has 1 degree of freedom, so the ratio of the spreads is a Cauchy variable's size.
  const logRatio = 340 * Math.LN10;
  for (const { logPValue } of [stats.vartest(narrow, wide), stats.vartest(wide, narrow)]) {
    expect(logPValue).toBeCloseTo(Math.log(4 / Math.PI) - logRatio, 10);
  }
  const { statistic } = stats.bartlettTest(narrow, wide);
  expect(statistic).toBeCloseTo((2 * logRatio - 2 * Math.LN2) / 1.5, 10);
  // F is t² on 2 degrees of freedom, whose tail is 1 / t² this far out, and t is 2e340.
  const { logPValue } = stats.anova1([...narrow, 1e170, 1e170], [..."aabb"]);
  expect(logPValue).toBeCloseTo(-2 * (logRatio + Math.LN2), 10);
});

test("a report shows a p-value that underflows as a power of ten", () => {
  // 2 to the power −1999 is 1.7420e-602.
  expect(stats.binomialTest(2000, 2000).print()).toContain("pValue: 1.7420e-602\n");
  const x = upTo(900).map((i) => (i % 3) * 1000 + Math.sin(i));
  const report = stats
    .tukeyHsd(
      x,
      upTo(900).map((i) => i % 3),
    )
    .print();
  expect(report.match(/pValue: [1-9]\.\d+e-\d{4}\b/g)).toHaveLength(4);
});

test.each([
  [() => stats.chi2test(TABLE), /under 5 in 2 of the cells/],
  [() => stats.chi2gof([3, 30], [0.1, 0.9]), /under 5 in 1 of the cells/],
  [() => stats.propTest([1, 4], [50, 50]), /under 5 in 2 of the cells/],
  [() => stats.wilcoxon([1, 1, -2, 3]), /approximate, because of ties/],
  [() => stats.mannWhitney([1, 2], [2, 3]), /approximate, because of ties/],
  [() => stats.corrtest([1, 1, 2, 3], [4, 1, 2, 3], { method: "kendall" }), /because of ties/],
  [() => stats.kstest([1, 1, 2], "normal", 0, 1), /has ties/],
  [() => stats.chi2test(rows([30, 50], [90, 20])), /^$/],
  [() => stats.chi2gof([3, 30], [0.1, 0.9], { simulate: true }), /^$/],
  [() => stats.mannWhitney([1, 2], [2, 3], { exact: false }), /^$/],
])("test %# warns as it should", (run, warning) => {
  expect(run().warnings.join()).toMatch(warning);
});

test("a two-sided exact test near the centre of huge counts leaves out only the likelier ones", () => {
  const { pmf } = library.get("dists/hypergeometric/pmf");
  for (const n of [1e6, 2e9, 1e12]) {
    // The three middle masses are all but equal to the normal density's peak.
    expect(1 - stats.binomialTest(n - 2, 2 * n).pValue).toBeCloseTo(3 / Math.sqrt(Math.PI * n), 8);
    const { pValue } = stats.fisherTest(rows([n + 1, n - 1], [n - 1, n + 1]), { alpha: 0 });
    expect(1 - pValue).toBeCloseTo(pmf(n, 4 * n, 2 * n, 2 * n), 12);
  }
});
