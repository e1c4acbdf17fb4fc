import { run } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";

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
