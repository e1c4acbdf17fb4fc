import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { run } from "@ogive/estimate-squiggle";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../../../tools/workspace.js";
import { FILE_FORMS } from "../../../../test/support/model-files.js";
import { CLI, env, ogive } from "../../../../test/support/shell.js";
import { inTerminal } from "../../../../test/support/terminal.js";

const folder = mkdtempSync(join(tmpdir(), "ogive-run-"));
afterAll(() => rmSync(folder, { recursive: true }));

const command = (args, options) => ogive(["run", ...args], { cwd: folder, ...options });

test.each([
  ["-2^2", /^4\n$/],
  ["1k to 4k", /^mean 2\.19k, median 2k, 90% from 1k to 4k {2}[▁-█]{20} {2}\(exact\)\n$/],
  [
    '@name("A")\na = {b: [1, 2]}\n@hide\nc = 1\nf(x) = x',
    /^a \(A\):\n {2}b: \[1, 2\]\nf: function f\(x\)\n$/,
  ],
  ['Table([2], {columns: [{name: "Twice", fn: {|x| 2 * x}}]})', /^Twice\n─{5}\n {4}4\n$/],
  ["// nothing", /^$/],
])("ogive run -e %j", (source, text) => {
  expect(command(["-e", source])).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test("the page is as wide as COLUMNS, or the terminal, or else 80", async () => {
  const widthIn = (text) => Math.max(...text.split("\n").map(({ length }) => length));
  const source = "List.make(200, 1)";
  const widthWith = (COLUMNS) =>
    widthIn(command(["-e", source], { env: { ...env, COLUMNS } }).stdout);
  expect([widthWith("31"), widthWith("")]).toEqual([31, 79]);
  const terminal = inTerminal(`${CLI} run -e '${source}'`, folder, { COLUMNS: "" });
  await terminal.shows("]");
  expect(widthIn(terminal.screen())).toBe(199);
});

test("--json prints what run gives, with the samples and the seed", () => {
  const input = "a = 1 to 2\na + beta(2, 3)";
  const { stdout } = command(["-", "--json", "--samples", "1_000", "--seed", "-3"], { input });
  expect(stdout).toBe(`${JSON.stringify(run(input, { samples: 1000, seed: -3 }))}\n`);
});

test("a warning goes to standard error, and into the JSON", () => {
  const { status, stdout, stderr } = command(["-e", "5–10", "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ result: -5, warnings: [{ code: "dash" }] });
  expect(stderr).toMatch(/^ogive: model:1:2: warning: .*\n {2}1 \| 5–10\n {4}\| {2}\^\n$/);
});

test("--sensitivity lists the inputs, largest first", () => {
  const args = ["--sensitivity", "-e", "a = 1 to 2\nb = 1 to 100\ntotal = a * b"];
  expect(command(args).stdout).toMatch(
    /in total:\n +9\d\.\d% {2}b \(line 2\)\n +\d\.\d% {2}a \(line 1\)\n$/,
  );
  expect(JSON.parse(command([...args, "--json"]).stdout).sensitivity.total[0].name).toBe("b");
});

test("an import is read from beside the file that names it", () => {
  mkdirSync(join(folder, "parts"));
  writeFileSync(join(folder, "parts", "a.squiggle"), 'import "./b" as b\nexport x = b.y + 1');
  writeFileSync(join(folder, "parts", "b.squiggle"), "export y = 2");
  expect(command(["-e", 'import "parts/a.squiggle" as a\na.x']).stdout).toBe("3\n");
});

describe("what a model may import", () => {
  const MODULE = "export x = 7";
  const FILES = {
    "private.env": "TOKEN=hunter2",
    "common/Rates.squiggle": MODULE,
    "common/.old.squiggle": MODULE,
    "common/both": "hunter2",
    "common/both.squiggle": MODULE,
    "own-2/notes.txt": MODULE,
    "own/.env": "TOKEN=hunter2",
    "own/.git/config": "TOKEN=hunter2",
    "own/plain.txt": MODULE,
    "own/keys.txt": "TOKEN=hunter2",
    "own/keys.json": '{"hunter2" 1}',
    "own/twin.squiggle": MODULE,
    "own/TWIN.squiggle": "export x = 8",
  };
  const LINKS = {
    "own/leak.squiggle": "../private.env",
    "own/dot.squiggle": ".env",
    "own/keys.squiggle": "keys.txt",
    "own/linked.squiggle": "../common/Rates.squiggle",
    "own/up": "..",
  };
  beforeAll(() => {
    for (const [path, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    for (const [path, target] of Object.entries(LINKS)) symlinkSync(target, join(folder, path));
  });

  function importing(path) {
    writeFileSync(join(folder, "own", "main.squiggle"), `import "${path}" as m\nm.x`);
    return command(["own/main.squiggle"]);
  }

  test.each([
    "../common/Rates",
    "../COMMON/rates",
    "../common/both",
    "plain.txt",
    "linked",
    "twin",
  ])("%s is read", (path) => {
    expect(importing(path)).toMatchObject({ status: 0, stdout: "7\n" });
  });

  test.each([
    ["../private.env", "only .squiggle files"],
    ["../PRIVATE.env", "only .squiggle files"],
    ["../own-2/notes.txt", "only .squiggle files"],
    ["up/private.env", "only .squiggle files"],
    ["leak", "only .squiggle files"],
    [".git/config", "only .squiggle files"],
    [".env", "a dotfile"],
    ["dot", "a dotfile"],
    ["../common/.old", "a dotfile"],
    ["keys.txt", "keys.txt:1:7: this imported file fails"],
    ["keys.json", "keys.json:1:12: this imported file fails"],
    ["keys", "keys.squiggle:1:7: this imported file fails"],
    ["Twin", "could be own/TWIN.squiggle or own/twin.squiggle"],
  ])("%s is refused, and not quoted", (path, cause) => {
    const { status, stderr } = importing(path);
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(stderr).not.toMatch(/hunter2|TOKEN/);
  });
});

const inSmallHeap = (source) =>
  command(["-e", source], { env: { ...env, NODE_OPTIONS: "--max-old-space-size=256" } });

test.each([
  "List.make(100, {|i| List.upTo(1, 5e6)})",
  'List.make(100, {|i| List.make(1e6, {|j| j == 0 ? "" : j + 0.5})})',
])("in a small heap, %s ends at the limit of memory", (source) => {
  const { status, stderr } = inSmallHeap(source);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/limit of \d+ MB of values, .* heap/),
  ]);
});

test("in a small heap, what a long loop drops does not count", () => {
  const source = "List.upTo(1, 3e5) -> reduce([], {|a, i| List.append(a, i)}) -> sum";
  expect(inSmallHeap(source).stdout).toBe(`${(3e5 * (3e5 + 1)) / 2}\n`);
});

test.each(FILE_FORMS)("a file with %s", (_, formOf) => {
  writeFileSync(join(folder, "model.squiggle"), formOf("// in €\naño = 5 - 2\naño * -4\n"));
  expect(command(["model.squiggle"])).toMatchObject({ status: 0, stdout: "-12\n" });
});

test.each([
  [
    ["-e", "price = 1\n2 * prise"],
    1,
    /model:2:5: .* Did you mean price\?\n {2}2 \| 2 \* prise\n {4}\| {5}\^{5}\n$/,
  ],
  [["missing.squiggle"], 1, /cannot read missing.squiggle: no such file/],
  [["-e", 'import "hub:a/b" as b'], 1, /only a relative path/],
  [[], 2, /takes one model/],
  [["-e", "1", "--samples", "1,5"], 2, /--samples needs a whole number/],
  [["-e", "1", "--seed"], 2, /--seed needs a value/],
  [["-e", "1", "--fast"], 2, /no option --fast/],
])("ogive run %j fails", (args, status, message) => {
  expect(command(args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ["estimate/squiggle.js", true],
  ["index.js", false],
])("%s bundles for a browser, and whether it holds Squiggle is %s", async (entry, holds) => {
  const entryPoints = [join(ROOT, "dist", entry)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  });
  expect(outputFiles[0].text.includes("SquiggleError")).toBe(holds);
});
