// The built command's moving statistics and groups.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { CLI, ogive } from "../../../../test/support/shell.js";

const input = "site,x,y\nA,1,2\nB,3,1\nA,NA,5\n,8,4\nA,4,8\n";
const run = (line) => ogive(line.split(" "), { input });

test.each([
  ["-:x mean --window 2", "1 2 NaN NaN 6"],
  ["-:x mean --window 2 --skip-nan --json", "1 2 3 8 6"],
  ["-:y max --window 3 --center", "2 5 5 8 8"],
  ["-:y quantile 0.25 --window 5 --min-count 5", "NaN NaN NaN NaN 2"],
  ["-:x -:y covariance --window 2", "NaN -1 NaN NaN -8"],
  ["[4,8] mean --alpha 0.25", "4 5"],
])("ogive stats/moving %s", (line, want) => {
  const { status, stdout } = run(`stats/moving ${line}`);
  expect([status, stdout]).toEqual([0, `${want.replaceAll(" ", "\n")}\n`]);
});

test.each([
  ["-:x", 2, /takes a column and a statistic/],
  ["-:x correlation", 2, /takes two columns/],
  ["-:x quantile", 2, /its probability/],
  ["-:x mean --window 1e9", 1, /window must be a whole number from 1 to 1000000/],
])("ogive stats/moving %s is refused", (line, status, message) => {
  expect(run(`stats/moving ${line}`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test("it answers each piped line before the next is written", async () => {
  const child = spawn(process.execPath, [CLI, "stats/moving", "-", "sum", "--window", "2"]);
  const answers = [];
  for (const x of [1, 2, 4]) {
    child.stdin.write(`${x}\n`);
    answers.push(String((await once(child.stdout, "data"))[0]));
  }
  child.stdin.end();
  expect([answers, (await once(child, "close"))[0]]).toEqual([["1\n", "3\n", "6\n"], 0]);
});

test("describe --by sums up each group, and the rows that have no label", () => {
  const summaries = JSON.parse(run("describe - --by site --json").stdout);
  expect(summaries.map(({ column, group, count, mean }) => [column, group, count, mean])).toEqual([
    ["x", "A", 2, 2.5],
    ["x", "B", 1, 3],
    ["x", null, 1, 8],
    ["y", "A", 3, 5],
    ["y", "B", 1, 1],
    ["y", null, 1, 4],
  ]);
  expect(run("describe -:y --by 1").stdout).toMatch(
    /^column +group +count.*\ny +A +3 .*\n.*\ny +\(missing\) +1 /,
  );
});

test("stats/grouped gives a line for each group", () => {
  expect(run("stats/grouped -:y mean --groups -:site").stdout).toBe("A: 5\nB: 1\n");
});
