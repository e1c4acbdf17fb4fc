// A row that may not be data is left out or kept, and named either way.
import { expect, test } from "vitest";
import { read } from "./files.js";

const TOP = "g,x\nN,10\nS,25\nE,30\nW,45\n";
const DATA = [10, 25, 30, 45];

/** The lines that the notes name as left out and as kept, each with the flag that overrides it. */
async function fates(content, settings) {
  const { values, notes } = await read(content, "x", settings);
  const lines = (pattern) => [...notes.matchAll(pattern)].map(([, line]) => Number(line));
  const left = lines(/line (\d+),.* is left out .*--keep \1\b/g);
  return [values, left, lines(/line (\d+),.* is read as data.*--drop \1\b/g)];
}

test.each([
  [`${TOP}Total,999\n`, DATA, [6], []],
  [`${TOP}Total sales,110\n`, DATA, [6], []],
  [`${TOP}All,110\n`, DATA, [6], []],
  [`${TOP},110\n`, DATA, [6], []],
  [`${TOP}\nAverage,27.5\nStd Dev,14.4\nMax,45\nSource: ours\n`, DATA, [7, 8, 9, 10], []],
  [`${TOP}Mean size,27.5\nSpread,35\n`, [...DATA, 35], [6], [7]],
  [`${TOP}Yhteensä,110\n`, [...DATA, 110], [], [6]],
  [`${TOP}Yhteensä,110\nA,1\n`, [...DATA, 110, 1], [], [6]],
  [`${TOP}Total Recall,7\n`, [...DATA, 7], [], [6]],
  [`${TOP}Max,7\n`, [...DATA, 7], [], []],
  ["g,x\nTotal,3\nA,1\nB,2\n", [3, 1, 2], [], [2]],
  ["g,x\nGood,4\nPoor,2\nAverage,3\nAverage,5\n", [4, 2, 3, 5], [], [4, 5]],
  ["g,x\nA,1.12\nB,2.33\nTotal net,3.46\n", [1.12, 2.33], [4], []],
  ['g;x\nA;"1.000,5 €"\nB;2,25 €\nSumme netto;1.002,75 €\n', [1000.5, 2.25], [4], []],
  ["g,x\nN,1\nN,2\nN Total,3\nS,5\nS Total,5\nGrand Total,8\n", [1, 2, 5], [4, 6, 7], []],
  ["g,x\nN,1\nN,4\nN Average,2\nS,6\nS Average,6\n", [1, 4, 6], [4, 6], []],
  ["y,g,x\n2020,M,1\n2020,F,2\n2020,Total,3\n", [1, 2], [4], []],
  ["g,x,y\nA,1,5\nB,2,6\nC,4,7\nYhteensä,7,18\n", [1, 2, 4], [5], []],
  ["x\n1\n2\n4\n7\n", [1, 2, 4, 7], [], [5]],
  [`${TOP}Media,27.5\n`, [...DATA, 27.5], [], [6]],
  ["g,x\nA,10.12\nB,20.23\nC,33.34\nCelkem,63.70\n", [10.12, 20.23, 33.34, 63.7], [], [5]],
  ["g,x\nN,1\nN,2\nN yht,3\nS,5\nS,6\nS yht,11\n", [1, 2, 5, 6], [4, 7], []],
  ["g,x,y\nA,1,9\nB,5,2\nC,3,4\nD,3,8\n", [1, 5, 3, 3], [], []],
  ["id,x\n1,5\n2,7\n,12\n", [5, 7, 12], [], [4]],
  ["g,x\nA,1\n,1\n,2\nB,5\n", [1, 1, 2, 5], [], []],
  ["g,x\nNC,5\nND,7\nSD,6\nTX,9\n", [5, 7, 6, 9], [], [4]],
  ["x\n1\n2\n3\n", [1, 2, 3], [], []],
  ["a,x\n1,5\n# 3,100\n#4,200\n// 5,300\n5,7\n", [5, 7], [3, 4, 5], []],
  ['g,x\nA,5\n#B,6\n# said,"so" there"\nC,7\n', [5, 7], [3, 4], []],
  ["g,x\nA,5\n#1 Pizza,6\nC,7\n", [5, 6, 7], [], [3]],
  ["g,x\n#f00,5\n#0f0,6\n", [5, 6], [], []],
  ["g,x\nA,5\n#N/A,6\n", [5, 6], [], []],
  ["g,x\nA,2\ng,x\nB,4\n", [2, 4], [3], []],
  ["| g | x |\n|---|--:|\n| A | 2 |\n", [2], [2], []],
])("%j", async (content, ...expected) => {
  expect(await fates(content)).toEqual(expected);
});

test("flags override the rule", async () => {
  const text = "g,x\nm,kg\nA,1\nB,2\nTotal,3\nC,9\n";
  const values = async (settings) => (await read(text, "x", settings)).values;
  const lines = (from, to = from) => ({ lines: [[from, to]] });
  expect(await values({ drop: lines(2), keep: lines(5) })).toEqual([1, 2, 3, 9]);
  expect(await values({ drop: lines(2, 3), keepTotals: true })).toEqual([2, 3, 9]);
  expect(await values({ drop: { lines: [], label: "kg" } })).toEqual([1, 2, 9]);
});

test("many such rows share a note", async () => {
  const { values, notes } = await read(`g,x\n${"A,1\nB,2\nSubtotal,3\n".repeat(50)}`, "x");
  expect(values).toHaveLength(100);
  expect(notes.split("\n").slice(4)).toEqual([expect.stringMatching(/46 more .* line 16, 19,/)]);
});

test("a long table's last value is still compared with its sum", async () => {
  const { notes } = await read(`x\n${"2\n".repeat(10_500)}21000\n`, "x");
  expect(notes).toMatch(/sum of the others/);
});
