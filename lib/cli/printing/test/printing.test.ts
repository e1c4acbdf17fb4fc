import { run } from "@ogive/estimate-squiggle";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../../test/support/library.js";
import { MODELS } from "../../../../test/support/squiggle-models.js";
import { widthOf, wrapped } from "../src/text.js";
import { textReport } from "../src/text-report.js";

const linesOf = async (model, width) =>
  (await textReport(model, false, width)).split("\n").slice(0, -1);
const printed = (source, width = 80) => linesOf(run(source, { samples: 200 }), width);

test.each(MODELS)("%s is short, and fits with or without its result", async (_, source) => {
  const model = run(source, { samples: 200 });
  const faults = (lines, width) =>
    lines.filter((line) => line.length > width || /not shown|NaN/.test(line));
  const lines = await linesOf(model, 80);
  expect(faults(lines, 80)).toEqual([]);
  if (model.result !== undefined) expect(lines.length).toBeLessThan(36);
  model.result = undefined;
  expect(faults(await linesOf(model, 40), 40)).toEqual([]);
});

const TABLE = `Table([{a: "東京", n: 1}, {a: "Rio de Janeiro", n: 3}], {columns: [
  {name: "City", fn: {|row| row.a}}, {name: "Size of it", fn: {|row| uniform(row.n, row.n + 1)}}]})`;

test("a table has straight columns, and its distributions share an axis", async () => {
  expect(await printed(TABLE)).toEqual([
    "City              Size of it",
    "──────────────  ────────────  ────────────",
    "東京            1.05 to 1.95  ████",
    "Rio de Janeiro  3.05 to 3.95          ████",
  ]);
});

test("a table with too little room drops its charts, then wraps, and then lists its rows", async () => {
  expect((await printed(TABLE, 22)).slice(2)).toEqual([
    "東京      1.05 to 1.95",
    "Rio de    3.05 to 3.95",
    "Janeiro",
  ]);
  expect((await printed(TABLE, 20)).slice(0, 2)).toEqual(["City: 東京", "Size of it: 1.05 to"]);
});

test("a list of like dicts is a table", async () => {
  expect(await printed('[{a: 1, b: "x"}, {b: "y", a: 20}]')).toEqual([
    " a  b",
    "──  ─",
    " 1  x",
    "20  y",
  ]);
});

test("a function's chart puts its points where its axes say", async () => {
  expect(await printed("Plot.numericFn({|t: [0, 4]| 2 * t})", 20)).toEqual([
    "8 ┤               ••",
    "  │             •••",
    "6 ┤           •••",
    "  │         •••",
    "4 ┤       •••",
    "  │     •••",
    "2 ┤   •••",
    "  │ •••",
    "0 ┤••",
    "  └┬───────┬───────┬",
    "   0       2       4",
    "                   t",
  ]);
});

test("a distribution's chart has its summary, unless that is turned off", async () => {
  const lines = await printed("Plot.dist(uniform(0, 4))");
  expect(lines.slice(0, 4)).toEqual(Array(4).fill("█".repeat(60)));
  expect(lines.at(-1)).toBe("mean 2, median 2, 90% from 0.2 to 3.8  (exact)");
  expect(await printed("Plot.dist(uniform(0, 4), {showSummary: false})")).toEqual(
    lines.slice(0, -1),
  );
});

test("a chart that cannot be drawn says why, and the rest is printed", async () => {
  expect(await printed('[Plot.numericFn({|x| throw("no")}), 5]')).toEqual([
    "[0]:",
    "  (not shown: no)",
    "",
    "[1]: 5",
  ]);
});

test("a calculator shows its defaults and their result, and only the outermost is run", async () => {
  const source = `
    next(self) = Calculator({|x| self(self)}, {inputs: [Input.text({name: "X", default: 2})]})
    next(next)`;
  expect(await printed(source)).toEqual(["X: 2", "", "Result:", "  X: 2"]);
});

test("Markdown is plain text, and what it spells cannot steer the terminal", async () => {
  const text =
    "# Title\nSome **bold** `code` and [a link](https://a.org) &#x202e;.\n\n1. one\n   - two\n\n> said";
  expect(await printed(`Tag.notebook([${JSON.stringify(text)}, 5])`, 24)).toEqual([
    "Title",
    "═════",
    "Some bold code and a",
    "link (https://a.org)",
    "\\u202e.",
    "",
    "1. one",
    "   • two",
    "",
    "│ said",
    "5",
  ]);
});

test("a hidden variable's value shows where the model asks for it", async () => {
  expect(await printed("@hide\nx = 17\nTag.notebook([x])")).toEqual(["17"]);
  expect(await printed("@hide\nx = 17\nx")).toEqual(["17"]);
});

test("a variable may be folded, but not a result", async () => {
  const source = "@startClosed x = {a: 1}";
  expect([await printed(source), await printed(`${source}\nx`)]).toEqual([
    ["x: dict of 1"],
    ["a: 1"],
  ]);
});

test("wrapping keeps every character, within the width", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab  \n東😀\u0301"), size: "medium" });
  const holds = (given, width) => {
    const lines = wrapped(given, width, "  ");
    expect(lines.join("").replace(/\s/g, "")).toBe(given.replace(/\s/g, ""));
    expect(lines.filter((line) => widthOf(line) > width)).toEqual([]);
  };
  fc.assert(fc.property(text, fc.integer({ min: 4, max: 30 }), holds), SEEDED);
});
