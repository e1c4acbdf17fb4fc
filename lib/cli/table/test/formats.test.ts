// Columns parted by spaces, JSON, gzip and workbooks.
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { writeXlsx } from "hucre/xlsx";
import { expect, test } from "vitest";
import { parse } from "../src/split.js";
import { streamColumns } from "../src/stream.js";
import { path, read, withFile } from "./files.js";

const X = [1.234, NaN, -3];
const ROWS = [
  ["g", "x"],
  ["a", 1.234],
  ["b", null],
  ["c", -3],
];
const book = (...sheets) => writeXlsx({ sheets });

test.each([
  ["spaces", "g x\na 1.234\nb NA\nc -3\n"],
  ["aligned columns", '  g \t     x\n"a b"  1.234  \n""       nan\n  c       -3\n'],
  ["NumPy's header", "# x y\n1.234e+00 1\nnan 2\n-3.0e+00 3\n"],
  ["records", '[{"x":1.234},{"g":"NaN"},{"g":[1],"x":-3}]'],
  ["Python's NaN", '[\n{"x":1.234},\n{"x":NaN},\n{"x":"-3"}\n]\n'],
  ["JSON Lines", '{"g":1,"x":1.234}\r\n\r\n{"x":null}\r\n{"x":-3,"g":2}'],
  ["jq's records", '{\n  "x": 1.234\n}\n{\n  "x": null\n}\n{\n  "x": -3\n}\n'],
  ["lists", JSON.stringify(ROWS)],
  ["columns", '{"g":["a","b","c"],"x":[1.234,null,-3]}'],
  ["pandas' columns", '{"x":{"0":1.234,"1":null,"2":-3}}'],
  ["pandas' index", '{"a":{"x":1.234},"b":{"x":null},"c":{"x":-3}}'],
  ["pandas' split", '{"columns":["x"],"index":[0,1,2],"data":[[1.234],[null],[-3]]}'],
  ["a list in an answer", '{"ok":true,"result":{"rows":[{"x":1.234},null,{"x":-3}]}}'],
  ["JSON in a fence", '```json\n{"x":\n[1.234,null,-3]}\n```\n'],
  ["gzip", gzipSync("g,x\na,1.234\nb,NaN\nc,-3\n")],
  ["gzipped JSON", gzipSync('{"x":[1.234,null,-3]}')],
  ["a workbook", await book({ name: "A", rows: [[], ["Trial"], ...ROWS] })],
])("%s", async (_, content) => {
  expect(await read(content, "x")).toEqual({ values: X, notes: "" });
});

test.each([
  ["[1.234, null, -3]", undefined, X],
  ["[1, null]", undefined, [1, NaN]],
  ['[{"size":{"x":2}}]', "size.x", [2]],
  ['{"x":2}\n', "x", [2]],
  ["[1] 1\n[2] 2\n", "2", [1, 2]],
  ['{"x":2,"tags":[1]}\n', "x", [2]],
  ["My long report\nRoom 1 a,5\nRoom 2 b,6\n", "2", [5, 6]],
  ["[mm],[kg]\n1,2\n", "[kg]", [2]],
  ["1,5 2,5\n3,5 4,5\n", "2", [2.5, 4.5]],
  ["net pay\n5 €\n6 €\n", undefined, [5, 6]],
  ["body weight\n5\n6\n", undefined, [5, 6]],
  ['"x"\n"a" 1.5\n"b" 2\n', "x", [1.5, 2]],
  ['"g","x"\n"1",1,5\n"2",2,6\n', "x", [5, 6]],
  ["g\tx\nr1\t1\t2\nr2\t3\t4\n", "x", [2, 4]],
  ["   g    x\n0  a  1.5\n1  b  2.5\n", "x", [1.5, 2.5]],
])("%j, column %s", async (content, selector, values) => {
  expect((await read(content, selector)).values).toEqual(values);
});

test("labels with spaces stay whole where one column is wanted", async () => {
  const text = "dose group\nGroup 1\nGroup 2\n";
  for (const selector of [undefined, "dose group"]) {
    expect((await read(text, selector, { isLabels: true })).values).toEqual(["Group 1", "Group 2"]);
  }
});

test.each([
  ["a x y\n1 2 3\n4 5\n6 7 8\n9 1 2\n", /line 3 has too few cells/],
  ["x\n1 234\n5 678\n", /line 2/],
  ["g,x\nAnn,1,5\nBo,2,5\n", /line 2 has 3 cells/],
  ['[{"x":1},{"x":true}]', /record 2, column 1: "x" must be a number, not "true"/],
  ['[{"x":1},]', /is not JSON/],
  ['{"x":1}\n{"x":2}\n{"x":\n', /line 3 is not JSON/],
  ['{"x":1}\n[2]\n', /line 2 is not an object/],
  [gzipSync("x\n1\n").subarray(0, 15), /damaged gzip/],
  [Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20, "0\n")))), /limit of 256 MB/],
  ["PK\x03\x04\x14\0\x06\0", /damaged workbook/],
  [await book({ name: "A", rows: [["x"], [1], ["#DIV/0!"]] }), /row 3, column 1.*#DIV/],
  [await book({ name: "A", rows: [["x"], [1], [new Date(0)]] }), /row 3, .* not "1970-01-01"/],
])("file %# is refused", async (content, message) => {
  await expect(read(content, "x")).rejects.toThrow(message);
});

test("a workbook whose parts are past the limit is refused", async () => {
  const bytes = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(2 ** 19) }));
  // The unpacked size of the part in the archive's directory.
  bytes.writeUInt32LE(2 ** 28 + 1, bytes.lastIndexOf("PK\x01\x02") + 24);
  await expect(read(bytes, "x")).rejects.toThrow(/limit of 256 MB/);
});

test("the sheet is the first with the column, or the one that is named", async () => {
  const bytes = await book(
    { name: "Notes", rows: [["About"], ["By me"]] },
    { name: "Old", rows: [["x"], [0]], hidden: true },
    { name: "2024", rows: ROWS },
    { name: "Later", rows: [["x"], [7]] },
  );
  const notes = expect.stringMatching(/"2024" is read.*--sheet/);
  expect(await read(bytes, "x")).toEqual({ values: X, notes });
  for (const [sheet, values] of Object.entries({ later: [7], 2: [0], 2024: X })) {
    expect(await read(bytes, "x", { sheet })).toEqual({ values, notes: "" });
  }
  await expect(read(bytes, "x", { sheet: "B" })).rejects.toThrow(/no sheet "B". It has "Notes"/);
});

test("a sheet that is a chart is passed over", async () => {
  const parts = unzipSync(await book({ name: "Chart", rows: [] }, { name: "A", rows: ROWS }));
  const links = "xl/_rels/workbook.xml.rels";
  parts[links] = Buffer.from(`${Buffer.from(parts[links])}`.replace('/worksheet"', '/chartsheet"'));
  expect((await read(zipSync(parts), "x")).values).toEqual(X);
});

test("a stream gives the rows before a fault", async () => {
  const seen = [];
  const step = async () => {
    for await (const [x] of streamColumns([{ path, selector: "x" }], {})) seen.push(...x);
  };
  await expect(withFile('{"x":1}\n{}\n{"x":NaN}\n{', step)).rejects.toThrow(/line 4/);
  expect(seen).toEqual([1, NaN]);
});

test("quoted cells come back as they were written, however they are padded", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,; "\n`#') });
  const table = fc.array(fc.array(cell, { minLength: 2 }), { minLength: 1 });
  const property = fc.property(table, fc.constantFrom(",", ", ", ";  ", " ", "  "), (rows, gap) => {
    const lines = rows.map((row) => row.map((x) => `"${x.replaceAll('"', '""')}"`).join(gap));
    const parsed = parse(`${lines.join("\n")}\n`, gap[0], 1).rows;
    expect(parsed.map(({ cells }) => cells)).toEqual(rows.map((row) => row.map((x) => x.trim())));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
