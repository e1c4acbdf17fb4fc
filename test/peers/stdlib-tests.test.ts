// stdlib's examples read few fields of a test's result. This compares them all.
import { expect, test } from "vitest";
import { peer } from "../../tools/bench/load.js";
import { loadLibrary } from "../support/library.js";

const library = await loadLibrary();

const X = [1, 3, 5, 2, 4.5, 9];
const Y = [2, 7, 1, 8, 2, 8.5];
const ZEROS = [0, 0, 1, -1, 2, 3, 3, -4, 5, 0, 7];
const GAPS = [3, NaN, 1, 3, null, 2, 7];
// In runs, since stdlib's Fligner-Killeen test is wrong where the groups are mixed.
const groups = [..."aaaaabbbbccc"];

const SIDED = [
  ["ttest", X, { mu: 1 }],
  ["ttest", X, Y, { mu: 1 }],
  ["ttest2", X, ZEROS, { difference: 1 }],
  ["ttest2", X, ZEROS, { variance: "equal" }],
  ["ztest", X, 2, { mu: 3 }],
  ["ztest2", X, ZEROS, 2, 3, { difference: 1 }],
  ["vartest", X, ZEROS, { ratio: 2 }],
  ["pcorrtest", X, Y, {}],
  ["pcorrtest", X, Y, { rho: 0.3 }],
  ["binomial-test", [3, 9], { p: 0.4 }],
  ["wilcoxon", X, { mu: 2.1 }],
  ["wilcoxon", X, Y, { correction: false }],
  ...["wilcox", "pratt", "zsplit"].map((zeroMethod) => ["wilcoxon", ZEROS, { zeroMethod }]),
];

const CALLS = [
  ...["two-sided", "less", "greater"].flatMap((alternative) =>
    SIDED.map((call) => call.with(-1, { ...call.at(-1), alternative, alpha: 0.2 })),
  ),
  ["anova1", [...X, ...Y], groups],
  ...["kruskal-test", "bartlett-test", "levene-test", "fligner-test"].flatMap((name) => [
    [name, X, Y, ZEROS],
    [name, [...X, ...Y], { groups }],
  ]),
  ["chi2test", Array.of([10, 20], [30, 5])],
  ["chi2gof", [10, 20, 30], [15, 20, 25], { ddof: 1 }],
  ["chi2gof", [10, 20, 30], "poisson", 2],
  ["chi2gof", [10, 20, 30], "discrete-uniform", 5, 7],
  ...["average", "min", "max", "dense", "ordinal"].flatMap((method) =>
    ["first", "last", "remove"].map((missing) => ["ranks", GAPS, { method, missing }]),
  ),
];

/** A matcher for a value's JSON, with numbers to 1e-9. */
const like = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === "number" ? expect.closeTo(part, 9) : part,
  );

test.each(CALLS)("%s has stdlib's result %#", (name, ...args) => {
  const ours = library.get(`stats/${name}`).default(...args);
  expect(JSON.parse(JSON.stringify(ours))).toMatchObject(
    like(peer(`@stdlib/stats/${name}`)(...args)),
  );
});
