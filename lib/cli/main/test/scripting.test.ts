// `ogive run` as a script drives it.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { CLI, env, ogive } from "../../../../test/support/shell.js";

const top = mkdtempSync(join(tmpdir(), "ogive-script-"));
const folder = join(top, "model");
mkdirSync(folder);
afterAll(() => rmSync(top, { recursive: true }));

const command = (...args) => ogive(["run", ...args], { cwd: folder });
const save = (name, text) => writeFileSync(join(folder, name), text);

test("--set replaces definitions, and the last for a name wins", () => {
  const sets = ["a=1", "a=-2", "b = a == -2 ? 1k : 0"].flatMap((text) => ["--set", text]);
  expect(command("-e", "a = 5; b = 6; a + b", ...sets)).toMatchObject({
    status: 0,
    stdout: "998\n",
  });
});

test.each([
  [["--set", "b=1"], 1, "the model has no variable b to set"],
  [["--set", "a"], 2, '--set needs NAME=EXPRESSION, not "a"'],
  [["--csv", "--json"], 2, "--csv cannot go with --json"],
  [["--csv"], 1, "--csv needs a distribution"],
  [["--watch"], 2, "--watch needs the model's file"],
])("%j is refused", (args, status, message) => {
  expect(command("-e", "a = 5", ...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ["2", 0],
  ["5–3 + 5–10 + 5", 1],
  ['s = Spec.make({name: "", documentation: "", validate: {|x| "bad"}}); @spec(s) x = 2; x', 1],
])("--strict prints the result of %s, with the status %d", (source, status) => {
  expect(command("-e", source, "--strict")).toMatchObject({ status, stdout: "2\n" });
});

test("--json has a table's cells, and each mean's standard error", () => {
  const source = `bad = Table([1], {columns: [{fn: {|t| throw("no")}}]})
    x = 1 to 10
    Table([1, 2], {columns: [{fn: {|t| 10 * t}}, {fn: {|t| SampleSet.map(x, {|v| t * sample(x)})}}]})`;
  const { result, bindings } = JSON.parse(command("-e", source, "--json").stdout);
  expect(result.cells.map(([first]) => first)).toEqual([10, 20]);
  const { stdev, standardError } = result.cells[1][1];
  expect(standardError / (stdev / 100)).toBeCloseTo(1, 0);
  expect(bindings).toMatchObject({ bad: { error: "no" }, x: { standardError: 0 } });
});

describe("--csv", () => {
  const linesOf = (source) =>
    command("-e", source, "--csv", "--samples", "50").stdout.trimEnd().split("\n");

  test("has a row for each sample", () => {
    const [header, ...rows] = linesOf('x = 1 to 10; {x, k: 3, note: "a", by: {year: [2 * x, 5]}}');
    expect(header).toBe("x,k,by.year[0]");
    expect(new Set(rows).size).toBe(50);
    for (const [x, k, twice] of rows.map((row) => row.split(",").map(Number)))
      expect([k, twice]).toEqual([3, 2 * x]);
  });

  test("falls back on the variables, and takes the cells of tables", () => {
    const table = 'Table([1, 2], {columns: [{fn: {|t| t}}, {name: "n", fn: {|t| t * a}}]})';
    expect(linesOf(`a = 1 to 2\n@hide\nb = a\nc = 3\nd = ${table}\nmean(a)`)[0]).toBe(
      "a,d[0].n,d[1].n",
    );
  });

  test("has no name that a spreadsheet would run", () => {
    const names = ["=1+1", "+a", "-a", "@a", " =a", "\t=a", "a;=b", 'a,"b', "net-cost"];
    const source = `x = 1 to 2; {${names.map((name) => `${JSON.stringify(name)}: x`)}}`;
    expect(linesOf(source)[0]).toBe(`'=1+1,'+a,'-a,'@a,' =a,\\u0009=a,"a;'=b","a,""b",net-cost`);
  });
});

describe("an imported table", () => {
  const imported = (name) => command("-e", `import "${name}" as t; t`, "--json");

  test("is a list of dicts, in any module, and the model's log is written once", () => {
    save("costs.csv", "\ufeffitem;unit cost;bought\r\nnails;1,5;true\r\nwood;;false\r\n");
    save("more.tsv", "n\n4\n");
    save("first.squiggle", 'import "costs.csv" as t\nexport rows = t\nx = inspect("once")');
    const { stdout, stderr } = command(
      "-e",
      'import "first" as f; import "more.tsv" as m; [f.rows, m]',
      "--json",
    );
    expect(JSON.parse(stdout).result).toEqual([
      [
        { item: "nails", "unit cost": 1.5, bought: true },
        { item: "wood", bought: false },
      ],
      [{ n: 4 }],
    ]);
    expect(stderr).toBe('"once"\n');
  });

  test("is under the rules for imports", () => {
    for (const name of ["../outside.csv", ".hidden.csv"]) save(name, "key\nsecret\n");
    save("settings.json", '{"key": secret}');
    symlinkSync("../outside.csv", join(folder, "link.csv"));
    for (const name of ["../outside.csv", ".hidden.csv", "link.csv", "settings.json"]) {
      const { status, stdout, stderr } = imported(name);
      expect([status, stdout + stderr]).toEqual([1, expect.not.stringContaining("secret")]);
    }
  });

  test("that is too large is refused, at its import", () => {
    save("large.csv", `${"1,".repeat(999)}1\n`.repeat(1002));
    expect(imported("large.csv").stderr).toMatch(
      /model:1:1: cannot import .* limit of 1,000,000 cells/,
    );
  });
});

test("--watch runs again after each change, even one that follows a fault", async () => {
  save("watched.squiggle", 'import "part" as p\np.x + 1');
  const child = spawn(process.execPath, [CLI, "run", "watched.squiggle", "--watch"], {
    cwd: folder,
    env,
  });
  onTestFinished(() => void child.kill());
  let text = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (piece) => (text += piece));
  const shows = (piece) => vi.waitFor(() => expect(text).toContain(piece), { timeout: 50_000 });
  await shows("there is no file part");
  save("part.squiggle", "export x = 100");
  await shows("101\n");
  // As many editors save.
  save("new", 'import "part" as p\np.x + 2');
  renameSync(join(folder, "new"), join(folder, "watched.squiggle"));
  await shows("102\n");
});
