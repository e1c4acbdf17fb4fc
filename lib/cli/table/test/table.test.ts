// Reading columns: each file is read rightly, or refused with its place.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { findAddress } from "../src/address.js";
import { columnOf } from "../src/column.js";
import { readCounts } from "../src/counts.js";
import { LabelReader } from "../src/labels.js";
import { parsePlain } from "../src/number.js";
import { openTable } from "../src/open.js";
import { feed } from "../src/read.js";
import { readTable } from "../src/whole.js";
import { folder, path, read, withFile } from "./files.js";

const CLEAN = "name,größe €\nAnn,1.5\nBo,-2\nCy,1200.25\n";
const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");

test.each([
  ["a clean file", CLEAN],
  ["CRLF and a byte-order mark", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["CR, and none at the end", CLEAN.trim().replaceAll("\n", "\r")],
  ["CR CR LF", CLEAN.replaceAll("\n", "\r\r\n")],
  ["UTF-16LE", utf16],
  ["UTF-16BE with no mark", Buffer.from(utf16).swap16().subarray(2)],
  ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
  ["decomposed accents", CLEAN.normalize("NFD")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["semicolons", CLEAN.replaceAll(",", ";")],
  ["decimal commas", "name;größe €\nAnn;1,5\nBo;-2\nCy;1.200,25\n"],
  ["quoted decimal commas", 'name,größe €\nAnn,"1,5"\nBo,-2\nCy,"1\xa0200,25"\n'],
  ["a sep= line", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
  ["quotes", '"name", "größe €"\n"Lee, ""Ann""", "1.5"\n"B\no", "-2"\n5" Cy, "1,200.25"\n'],
  ["semicolons in the text", "name,größe €\na;b,1.5\nc;d,-2\ne;f,1200.25\n"],
  ["a title", `Trial 7,\n,\n${CLEAN},\n,\n\n`],
  ["a title with a comma", `Trial, final\n\n${CLEAN.replaceAll(",", ";")}`],
  ["comments", `# Exported: today, by me\n# Rows: 3\n${CLEAN}`],
  ["two rows of names", `,Sizes\n${CLEAN}`],
  ["a Markdown fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ["trailing separators", "name,größe €\nAnn,1.5,\nBo,-2,\nCy,1200.25,\n"],
  ["empty lines between rows", CLEAN.replaceAll("\n", "\n \n")],
  ["signs and spaces", "name, größe  € \nAnn, € 1.5\nBo,\u2212€2\nCy,\xa01'200.25 €\n"],
  ["exponents", "name,größe €\nAnn,15E\u22121\nBo,-2.\nCy,+1.20025e3\n"],
])("%s", async (_, content) => {
  for (const selector of ["GRÖßE €", "2"]) {
    expect(await read(content, selector)).toEqual({ values: [1.5, -2, 1200.25], notes: "" });
  }
});

test.each([
  ["1\n2\n", undefined, [1, 2]],
  ["x\n0,5\n1,25\n", undefined, [0.5, 1.25]],
  ["x,\n0.5,\n2\n", undefined, [0.5, 2]],
  ["x;\n0,5;\n2;\n", undefined, [0.5, 2]],
  [",,\n,x,\n,1,\n,2,\n", undefined, [1, 2]],
  ["x\n1\n\nNA\n2\n\n", undefined, [1, NaN, NaN, 2]],
  ["a,b\n1,2\n,\n3,\n,\n", "b", [2, NaN, NaN]],
  ["1,5;2,5\n3,5;4,5\n", "2", [2.5, 4.5]],
  ["1.5,7\n3,4\n", "1", [1.5, 3]],
  ["# x,y\n1,2\n", "x", [1]],
  [",x\n0,5\n1,6\n", "2", [5, 6]],
  ["a,A\n1,2\n", "A", [2]],
  ["Na,K\n1,2\n", "na", [1]],
  ["x,x,\n1,2,\n", "2", [2]],
  ["land,2023,2024\nFR,1,2\n", "2024", [2]],
  ["Yield,\n\nyield,field\n1,a\n", "yield", [1]],
  ["x\n1.234\n2.345\n", "x", [1.234, 2.345]],
  ["x\ty\n1.234\t1\n", "x", [1.234]],
  ["x;y\n1,234;1\n0,5;2\n", "x", [1.234, 0.5]],
  ["x;y\n1,234;0,5\n", "x", [1.234]],
  ["x;y\n1.234;0.5\n", "x", [1.234]],
  ["x\n1\nNaN\nnan\n", "x", [1, NaN, NaN]],
  // Semicolons split a header and numbers too, but not every row.
  ["a;b,x\n1;2,3\nc,4\n5;6,7\n8;9,10\n", "2", [3, 4, 7, 10]],
  ['x,y\nUS$ 5,1\n"1,23,456.5",2\n', "x", [5, 123456.5]],
  ["x\n$3.459\n$4\n", "x", [3.459, 4]],
  ["x\ninf\n-Infinity\n", "x", [Infinity, -Infinity]],
])("%j, column %s", async (content, selector, values) => {
  expect(await read(content, selector)).toEqual({ values, notes: "" });
});

test.each([
  ["x;y\n1.234;1\n2,5;2\n", "x", [1234, 2.5], /line 2, column 1: "1.234".*thousands/],
  ['x,y\n"1,234",0.5\n', "x", [1234], /thousands/],
  ['x,y\n"$1,234",1\n$ -,1\n', "x", [1234, 0], /read as 0[^]*thousands/],
  ["x;y\n1.234 €;1\n950 €;1\n", "x", [1234, 950], /thousands/],
  [",0\n0,5\n1,6\n", "2", [5, 6], /line 1.* the header/],
  ["0,1\n0.5,2.5\n1.5,3.5\n", "2", [2.5, 3.5], /line 1.* the header/],
  ["0\n5.5\n6.5\n", "1", [0, 5.5, 6.5], /line 1.* the first row of data/],
  ["land,2000,2010\nFR,1,2\n", "3", [2], /line 1.* the header/],
  ["a b\n100 200\n", "b", [200], /If it is one number/],
  ["x\n8.2%\n100 %\n", "x", [0.082, 1], /fraction/],
  ['x,y\n"($1,200.50)",1\n$3,1\n', "x", [-1200.5, 3], /negative/],
  ["a,x\nA,1\nB,2\nTotal,3\nMean,1.5\n", "x", [1, 2], /line 4, labelled "Total", is left out/],
  ["a,x\n1,2\n3\n4,5\n", "x", [2, NaN, 5], /line 3 has too few cells/],
  ["land,2023,2024\nFR,1,2\n", "2", [1], /line 1.* the header/],
  ["dose,10,20\nA,1,2\n", "2", [10, 1], /line 1.* the first row of data/],
  ["0,1\n0.5,2.5\n", "1", [0, 0.5], /line 1.* the first row of data/],
  ["O.5\n1\n", undefined, [1], /line 1, "O.5", is read as the header/],
  ["Year,2024\n\na,b\n1,2\n", "2", [2], /line 3, "a b", is read as the header/],
  ["Waits\n\nx\n0,5\n2\n", undefined, [0.5, 2], /line 3, "x", is read as the header/],
  ["My long trial\nx\n1\n", undefined, [1], /line 2, "x", is read as the header/],
  ["id,1,x\n7,8,9\n", "1", [8], /For column 1, write #1/],
])("%j, column %s, with a note", async (content, selector, values, note) => {
  expect(await read(content, selector)).toEqual({ values, notes: expect.stringMatching(note) });
});

test.each([
  ["a,x\n1,2\n\n3,abc\n", "x", /t\.dat, line 4, column 2: "x" must be a number, not "abc"/],
  ['a,x\n"1\n1",2\n3,0x10\n', "x", /line 4, column 2/],
  ["x\nabc\n1\n", undefined, /line 2, column 1/],
  ["a,x\nn/a,n/a\n1,2\n3,4\n", "2", /line 2, column 2.*--na "n\/a"/],
  ["x\n1\n2024-01-05\n", "x", /line 3/],
  ["x\n10²\n", "x", /line 2/],
  ["x\n1,23,4\n", "x", /line 2/],
  ["x;y\n950;1\n1,234;2\n", "x", /line 3, column 1: "1,234" in "x" can be read two ways/],
  ["x;y\n1.234;1\n", "x", /two ways, as 1.234 or 1234/],
  ["x\ty\n950\t1\n1.234\t2\n", "x", /two ways/],
  ['x,y\n"1,234",1\n', "x", /two ways/],
  ["x\n1,234\n", "x", /two ways/],
  ["x;y\n1,234;1.2\n", "x", /two ways/],
  ["x;y\n1.5;1\n2,5;1\n", "x", /line 3, column 1.*"1.5" on line 2/],
  ["x\n5%\n7\n", "x", /line 3.*unit of "5%"/],
  ["x\n$5\n€7\n", "x", /line 3.*unit/],
  ["1,5\n2,5\n", undefined, /line 1 is "1,5", which may be one number or two/],
  ["a,x\n1,2\n1,200,3\n", "x", /line 3 has 3 cells/],
  ["a,x,note\n1,2,\n1,200,3,\n", "x", /line 3 has 4 cells/],
  ["a,x\n1,5,2,5\n3,5,4,5\n", "x", /line 2 has 4 cells/],
  ["a,x\nr1,1,2\nr2,3,4\n", "x", /line 2 has 3 cells/],
  ['a,x\n1,2\n"3,4\n5,6\n', "x", /line 3 has a quote that is never closed/],
  ['a,x\n"3,4\n5,6\n', "x", /line 2 has a quote that is never closed/],
  ['a,x\n1,2\n"b,4\n"c",6\n', "x", /line 3 has a stray quote/],
  ["x,x\n1,2\n", "x", /2 columns named "x"/],
  ["a,b\n1,2\n", "c", /no column "c". Its columns are 1 "a", 2 "b"/],
  ["a,b\n1,2\n", "3", /no column "3"/],
  ["a,b\n1,2\n", undefined, /several columns/],
  ["a,b\n\n", "a", /no data below/],
  ["", "a", /is empty/],
  [Buffer.from(Array.from({ length: 512 }, (_, i) => i + 100)), "a", /binary/],
])("%j, column %s, is refused", async (content, selector, message) => {
  await expect(read(content, selector)).rejects.toThrow(message);
});

test.each([
  ["x;y\n1.234;1\n", "x", { decimal: "," }, [1234]],
  ["1,5\n2,5\n", undefined, { decimal: "," }, [1.5, 2.5]],
  ["x\n1\n-999\n", "x", { na: "-999" }, [1, NaN]],
  ["10,20\n1,2\n", "1", { header: 1 }, [1]],
  ["a,b\nc,d\n", "1", { header: 0, isLabels: true }, ["a", "c"]],
  ["a,x\nA,1\nTotal,1\n", "x", { keepTotals: true }, [1, 1]],
  ["a;b,c\n1;2,3\n", "c", { separator: "," }, [3]],
  ["id,1,x\n7,8,9\n", "#1", { header: 1 }, [7]],
  ["g,x\n a\xa0é ,1\na e\u0301,2\nNA,3\n", "g", { isLabels: true }, ["a é", "a é", undefined]],
])("%j, column %s, with %j", async (content, selector, settings, values) => {
  expect(await read(content, selector, settings)).toEqual({ values, notes: "" });
});

test("labels that look alike stay apart, with a note", async () => {
  expect(await read("g,x\nAA,1\nAa,2\n", "g", { isLabels: true })).toEqual({
    values: ["AA", "Aa"],
    notes: expect.stringMatching(/line 3, column 1: "Aa" and "AA"/),
  });
});

test("a number far down settles those that could be read two ways", async () => {
  const { values } = await read(`x;y\n${"1,234;1\n".repeat(20_000)}0,5;1\n`, "x");
  expect([values.length, values[0], values.at(-1)]).toEqual([20_001, 1.234, 0.5]);
});

test("rows and their lines do not depend on where the input is cut", async () => {
  const text = `g,x\r\n${'"é\r\n€",1\r\n'.repeat(220)}`;
  const encodings = [Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")];
  encodings.push(Buffer.from(text.replaceAll("€", "\x80"), "latin1"));
  const check = async (bytes, size) => {
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const table = await openTable({ path }, [], chunks());
    const [labels, lines] = [new LabelReader(columnOf(table, "g")), []];
    await feed(table, [labels, { add: ({ line }) => lines.push(line) }]);
    expect(labels.take()).toEqual(Array(220).fill("é €"));
    expect(lines).toEqual(Array.from({ length: 220 }, (_, i) => 2 + 2 * i));
  };
  const property = fc.asyncProperty(
    fc.constantFrom(...encodings),
    fc.integer({ min: 1, max: 40 }),
    check,
  );
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test("the quick reading of a plain number is exact", () => {
  const plain = fc.stringMatching(/^-?\d{1,10}(\.\d{1,12})?$/);
  const property = fc.property(plain, (text) => {
    expect(parsePlain(text, ".")).toBe(Number(text));
    expect(parsePlain(text.replace(".", ","), ",")).toBe(Number(text));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a path and a column may both hold colons", () =>
  withFile("", () => {
    const odd = join(folder, "at 12:30.csv");
    writeFileSync(odd, "");
    expect(findAddress(odd)).toEqual({ path: odd });
    expect(findAddress(`${odd}:a:b`)).toEqual({ path: odd, selector: "a:b" });
    expect(findAddress("-:x")).toEqual({ path: "-", selector: "x" });
    expect(findAddress(`${folder}:x`)).toBeUndefined();
  }));

test("a whole table has a type for each column, and names that differ", async () => {
  const text = ";kg;kg;zip;ok\nAnn;1,5;1;007;TRUE\nBo;NA;?;120;\n;3;2;9;false\n";
  expect(await withFile(text, () => readTable(path))).toEqual({
    values: [
      { name: "column1", values: ["Ann", "Bo", undefined] },
      { name: "kg", values: [1.5, undefined, 3] },
      { name: "kg_column3", values: ["1", "?", "2"] },
      { name: "zip", values: ["007", "120", "9"] },
      { name: "ok", values: [true, undefined, false] },
    ],
    notes: expect.stringMatching(/"kg" is read as text: .*line 3, column 3/),
  });
});

function counts(content, selectors = [undefined], isTally = undefined, weights = undefined) {
  const addresses = selectors.map((selector) => ({ path, selector }));
  return withFile(content, () =>
    readCounts(addresses, {}, isTally, weights && { path, selector: weights }),
  );
}

test.each([
  ["3,1\n2,4\n"],
  ["yes,no\n3,1\n2,4\n"],
  ["arm,yes,no\nA,3,1\nB,2,4\n"],
  [",yes,no\n10,3,1\n20,2,4\n"],
  [",0,1\n0,3,1\n1,2,4\n"],
  ["arm,0,1\nA,3,1\nB,2,4\n"],
  ["arm,yes,no,Total\nA,3,1,4\nB,2,4,6\nTotal,5,5,10\n"],
  ["dose,yes,no\n10,3,1\n20,2,4\n", ["yes", "no"]],
  [`arm,result\n${"B,n\nB,y\nB,y\nA,n\n".repeat(2)}A,n\nA,y\nA,\n`],
  [`a,b\n${"2,1\n2,2\n2,2\n1,1\n".repeat(2)}1,1\n1,2\n`, ["a", "b"], true],
  [",a,b,n\n1,A,n,2\n2,B,n,2\n3,A,y,1\n4,B,y,4\n5,A,n,1\n", [undefined], undefined, "n"],
])("the counts in %j", async (...args) => {
  expect((await counts(...args)).values.join(" ")).toBe("3,1 2,4");
});

test.each([
  [`a,b\n${"2,1\n2,2\n1,1\n".repeat(2)}`, /codes or counts/],
  ["arm,n\nA,3\nB,4\nC,4\n", /"arm" has too many different labels/],
  ["arm,result,n\nA,y,3\nA,n,4\n", /at least 2 columns of counts/],
  ["yes,no\n3,x\n2,4\n", /line 2, column 2/],
  ["dose,yes,no,all\nA,3,1,4\nB,2,4,6\n", /last column .* is the sum/],
  ["3,1\n2,4\n5,5\n", /last row .* is the sum/],
])("the counts in %j are refused", async (content, message) => {
  await expect(counts(content)).rejects.toThrow(message);
});

test("labels that are already counted get a note, and weights must be counts", async () => {
  const text = "a,b,n\nA,n,3\nA,y,1\nB,n,2\nB,y,-4\n";
  expect((await counts(text, ["a", "b"])).notes).toMatch(/give --weights .*:n/);
  await expect(counts(text, ["a", "b"], true, "n")).rejects.toThrow(/"n" must hold counts, not -4/);
});
