import { run } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";
import { MODELS } from "../../../../test/support/squiggle-models.js";
import { errorOf } from "./support.js";

const placesOf = (source, options) =>
  run(source, options).warnings.map(({ code, line, column }) => [code, line, column]);

test("a warning has its place, once however often the line runs", () => {
  const source = "f(x) = 0 to x\nList.upTo(1, 50) -> map(f)";
  expect(placesOf(source)).toEqual([["below-zero", 1, 10]]);
  expect(run(source).warnings[0].display()).toMatch(
    /^model:1:10: warning: .*\n {2}1 \| f\(x\) = 0 to x\n {4}\| {10}\^\^$/,
  );
});

test("JSON has the warnings, if there are any", () => {
  expect(JSON.parse(JSON.stringify(run("0 to 30M"))).warnings).toEqual([
    { code: "below-zero", message: expect.any(String), source: "model", line: 1, column: 3 },
  ]);
  expect(Object.keys(run("1 to 30M").toJSON())).toEqual(["result", "bindings"]);
});

test.each([
  ["0 to 30M", "below-zero", 3],
  ["to(0, 5 to 6)", "below-zero", 1],
  ["truncateLeft(0 to 30M, -1)", "below-zero", 16],
  ["5–10", "dash", 2],
  ["5 – 10", "dash", 3],
  ["500k–2M", "dash", 5],
  ["1–5%", "dash", 2],
  ["-5–10", "dash", 3],
  ["3 + 2 * 5‑10 * 4", "dash", 10],
  ["[1,000, 2,000]", "thousands", 2],
  ["[1,000,000]", "thousands", 2],
  ["[950, 1,200.5]", "thousands", 7],
  ["[\n-1,500,\n2,500,\n]", "thousands", 2, 2],
  ["[1,001 to 2,000]", "thousands", 2],
  ["normal(10,050)", "thousands", 8],
])("%j warns", (source, code, column, line = 1) => {
  expect(placesOf(source)).toEqual([[code, line, column]]);
});

test.each([
  "[1 to 30M, -5 to 5, -5 to 0, normal({p5: 0, p95: 1})]",
  "x = 0 to 30M; truncateLeft(x, 0)",
  "(0 to 1) -> truncate(0, 1)",
  "[max(0 to 1, 0), max(0, 0 to 1)]",
  "[5-10, 5 - 10, 5−10, 10–5, 1 – 5%, 1 – 2 * 3, 2^3 – 10, –5, 1–0.3]",
  '"5–10 [1,000]" // 5–10 [1,000]',
  "[[100,200,300], [1,10,100], [0,100, 0,200], [1, 000], [1,2000, 3], [0.5,100, 2]]",
  "[[1,200], [2,300], [100,200,\n300,400], [1,2, 3,400]]",
  "truncate(1 to 50, 10,100)",
])("%j does not warn", (source) => {
  expect(placesOf(source)).toEqual([]);
});

test.each(MODELS)("%s does not warn", (_, source) => {
  expect(placesOf(source, { samples: 1000 })).toEqual([]);
});

test("a module's warning names the module, once for all its importers", () => {
  const load = () => "export x = 5–10";
  const { warnings } = run('import "a" as a\nimport "a" as b\na.x', { load });
  expect(warnings.map(({ source }) => source)).toEqual(["a"]);
});

test("a run keeps its first 100 warnings", () => {
  expect(run("x = 5–10\n".repeat(200)).warnings.at(-1).line).toBe(100);
});

test.each(["(1 to 10) to (5 to 20)", "normal(0, 1) to 1", "3 to uniform(1, 2)"])(
  "%s says that its bounds cross",
  (source) => {
    expect(errorOf(source).message).toMatch(/bounds of "to" cross: .* in [\d,]+ of 10,000 samples/);
  },
);
