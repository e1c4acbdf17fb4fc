// The built command on tables. Expected figures are R's.
import { join } from "node:path";
import { expect, test } from "vitest";
import { ogive } from "../../../../test/support/shell.js";
import { packages, ROOT, read } from "../../../../tools/workspace.js";

const calls = JSON.parse(read(ROOT, "dist", "calls.json"));

const input = "field;before;after\nA;1,5;2\nB;3;NA\nA;2;4,5\nB;6;7\n;4;4,25\nB;5;9\n";
const run = (line, text = input) => ogive(line.split(" "), { input: text });

test("every statistic, test and fit can be called", () => {
  const paths = packages.map(({ path }) => path);
  const uncalled = paths.filter((path) => /^stats\/|\/fit$/.test(path) && !calls[path]);
  // These give an object to feed, and no result.
  expect(uncalled).toEqual(["stats/accumulator", "stats/sketch"]);
});

const isArray = ({ kinds, name, isRepeated }) =>
  !isRepeated && !/^(seed|encoding)$/.test(name) && /numbers|labels/.test(kinds.join());
const laterArrays = Object.entries(calls).flatMap(([path, signatures]) =>
  signatures.flatMap((call) =>
    [...call.parameters, ...call.options]
      .filter((slot) => isArray(slot) || (slot === call.parameters[0] && slot.isRepeated))
      .slice(1)
      .filter(({ name }) => name !== "groups" || call.parameters[1]?.name !== "y")
      .map((slot) => [path, slot.name, slot, call]),
  ),
);

test.each(laterArrays)("%s pairs %s if it needs equal lengths", async (path, _, slot, call) => {
  const { default: f } = await import(join(ROOT, "dist", `${path}.mjs`));
  const argumentFor = (each) => {
    if (each === slot) return [9, 12, 10, 15];
    if (each.kinds.includes("numbers") || isArray(each)) return [1, 2, 3, 7, 8];
    if (each.kinds.includes("statistic")) return (x) => x[0];
    return each.isRepeated ? undefined : (each.choices?.[0] ?? 1);
  };
  const args = call.parameters.map(argumentFor);
  if (call.options.includes(slot)) args.push({ [slot.name]: argumentFor(slot) });
  let message = "";
  try {
    f(...args);
  } catch (error) {
    message = error.message;
  }
  expect(/\b(4|5|two)\b/.test(message), message).toBe(slot.isPaired);
});

test.each([
  [
    "stats/ttest2 -:BEFORE -:3 --alternative less --variance=equal",
    0.110766348999528,
    /1 missing cell of "after"\n$/,
  ],
  ["stats/ttest -:before -:after --mu -1", 0.40891731406946, /1 missing cell .* 1 whole row/],
  ["stats/anova1 -:after -:field", 0.0972827575233982, /2 missing cells .* 2 whole rows/],
  ["stats/anova1 -:after --groups -:field", 0.0972827575233982, /2 whole rows/],
  ["stats/kruskal-test -:before --groups -:field", 0.0832645166635506, /1 whole row/],
  ["stats/kstest -:before normal 3 2", 0.856925650167428, /^$/],
  ["stats/prop-test [45,60] [500,500] --no-correct", 0.121781848425856, /^$/],
  [
    "stats/chi2test -",
    0.000105163554033631,
    /2 rows of counts from "yes", "no"/,
    ",yes,no\nA,30,10\nB,20,40\n",
  ],
])("ogive %s", (line, pValue, stderr, text) => {
  const result = run(`${line} --json`, text);
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(stderr) });
  expect(JSON.parse(result.stdout).pValue / pValue).toBeCloseTo(1, 10);
});

test.each([
  ["stats/binomial-test 2 10", /^Exact binomial test\n[^]*pValue: 0\.1094\n[^]*level\n$/],
  ["stats/mean -:before --weights -:after", /^4\.33644859813\d*\n$/],
  ["stats/quantile -:before [0,0.5]", /^1\.5\n3\.5\n$/],
  ["dists/uniform/cdf -:before 0 -:after", /^0\.75\n0\.4{10,}\d*\n(.*\n){3}$/],
])("ogive %s", (line, text) => {
  expect(run(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test.each([
  ["stats/ttest2 -:2", 2, /takes x y, but got 1/],
  ["stats/ttest2 -:2 -:3 --tails 1", 2, /no option --tails. It has .*--alternative/],
  ["stats/ttest2 -:2 -:3 --alternative fewer", 2, /one of .*less/],
  ["stats/ttest2 -:2 absent.csv:3", 1, /no file "absent.csv"/],
  ["stats/ttest -:2 -:2", 1, /constant.*x is -:2/],
])("ogive %s fails with status %i", (line, status, text) => {
  expect(run(line)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(text) });
});

test.each([
  ["dists/uniform/fit -:before", "1.5 6\n", "uniform with a = 1.5, b = 6"],
  [
    "stats/fit-quantiles logistic [0.25,0.75] [-1,1]",
    expect.any(String),
    "logistic with mu = 0, s =",
  ],
])("ogive %s names the parameters", (line, stdout, names) => {
  expect(run(line)).toMatchObject({ stdout, stderr: expect.stringContaining(names) });
});

const fleet = `mpg am cyl make q1 q2
21 1 6 a 1 2
22.8 1 4 a 5 3
18.7 0 8 b 3 3
14.3 0 8 b 2 4
24.4 0 4 a 4 2
19.2 0 6 b 3 4
32.4 1 4 a 2 3
15 1 8 b 4 2
19.7 1 6 b 3 4
`;

test.each([
  ["stats/ztest2 -:mpg -:am 2 3", "stats/ztest2 -:mpg 2 3 --groups -:am"],
  ["stats/wilcoxon -:am -:mpg", "stats/mann-whitney -:mpg --groups -:am"],
  ["stats/ttest2 -:mpg -:cyl", "stats/anova1 -:mpg --groups -:cyl"],
  ["stats/levene-test -:mpg -:make", "stats/levene-test -:mpg --groups -:make"],
])("ogive %s is refused, and shows a call that runs", (line, right) => {
  const stderr = expect.stringContaining(`\n  ogive ${right}\n`);
  expect(run(line, fleet)).toMatchObject({ status: 1, stdout: "", stderr });
  expect(run(right, fleet)).toMatchObject({ status: 0, stderr: "" });
});

test.each(["stats/ttest2 -:mpg -:am --as-samples", "stats/ttest2 -:q1 -:q2"])(
  "ogive %s runs",
  (line) => {
    expect(run(line, fleet)).toMatchObject({ status: 0, stderr: "" });
  },
);

test("describe lines up names whose characters take two columns", () => {
  const { stdout } = run("describe -", "身長,mass\n1,2\n3,4\n");
  const starts = stdout.match(/^\S+ +(count|2)/gm);
  expect(starts).toEqual(["column  count", "身長        2", "mass        2"]);
});

test("describe gives the columns that it can read, and reports the others", () => {
  const { status, stdout, stderr } = run(
    "describe - --json",
    "id,x,y,z\na,1,1,5 mg\nb,,?,6 mg\nc,3,2,7 mg\n",
  );
  const figures = { count: 2, missing: 1, mean: 2, stdev: Math.SQRT2, min: 1, p25: 1.5, max: 3 };
  expect(JSON.parse(stdout)).toMatchObject([{ column: "x", ...figures }]);
  expect(stderr).toMatch(/left out "z" as text[^]*line 3, column 3: "y" must be a number/);
  expect(status).toBe(1);
});
