import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { interruptible } from "@ogive/estimate-engine";
import { fermi } from "../src/index.js";
import { formatNumber, parseNumber } from "@ogive/estimate-text";
import * as fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { ROOT, read } from "../../../../tools/workspace.js";
import { SEEDED } from "../../../../test/support/library.js";
import { FILE_FORMS } from "../../../../test/support/model-files.js";
import { binOf, env, run } from "../../../../test/support/shell.js";

const scratch = mkdtempSync(join(tmpdir(), "ogive-fermi-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const MODELS = join(ROOT, "docs", "models");
const command = (input, ...args) => run(binOf("fermi"), args, { input, cwd: scratch });

function save(name, content) {
  writeFileSync(join(scratch, name), content);
  return name;
}

test("an executable model gives the piano tuners' transcript", () => {
  symlinkSync(binOf("fermi"), join(scratch, "fermi"));
  const PATH = scratch + delimiter + env.PATH;
  const { stdout, status } = run(join(MODELS, "piano-tuners.fermi"), [], { env: { ...env, PATH } });
  expect(status).toBe(0);
  expect(stdout).toContain("5000000 12000000 # people in Chicago\n=> 5.0M 12.0M\n");
  const results = stdout.match(/(?<=^=> ).*/gm).slice(1);
  expect(results.join("\n")).toMatch(/^(\d+\.\d[KM]? \d+\.\d[KM]?\n?){6}$/);
  // By quadrature in SciPy. The 5% point of 100,000 samples has a standard error of 1.4%.
  const expected = [
    1920.8, 123390, 122840, 11695000, 2458, 234200, 448.14, 42862, 64.454, 6223.5, 1.0742, 103.73,
  ];
  const ratios = results
    .flatMap((line) => line.split(" "))
    .map((word, i) => parseNumber(word) / expected[i]);
  expect(ratios).toEqual(expected.map(() => expect.closeTo(1, 1)));
});

test.each(readdirSync(MODELS).filter((name) => name.endsWith(".fermi")))("%s runs", (name) => {
  expect(command("", "-f", join(MODELS, name))).toMatchObject({ status: 0, stderr: "" });
});

test("the command is all ASCII, which Node loads sooner", () => {
  expect(read(binOf("fermi")).match(/.{0,20}\P{ASCII}/u)?.[0]).toBeUndefined();
});

test("each kind of line does what it says", () => {
  const transcript = [
    ["60", "=> 60.0"],
    ["+ 1_000 # more", "=> 1.1K"],
    ["- 0.06K", "=> 1.0K"],
    ["/1e6", "=> 0.0010"],
    ["-5", "=> -0.0050"],
    ["c"],
    ["1M 2B", "=> 1.0M 2.0B"],
    ["* 10%", "=> 100.0K 200.0M"],
    ["=: x", "x => 100.0K 200.0M"],
    ["- x", "=> 0.0"],
    ["."],
    ["b 1 1", "=> 0.050 0.95"],
    ["=. s", "s => 0.050 0.95"],
    ["2T", "=> 2.0T"],
    ["/ ("],
    ["4", "=> 4.0"],
    ["+ ("],
    ["6", "=> 6.0"],
    [")", "=> 10.0"],
    [")", "=> 200.0B"],
    ["clear"],
    ["mx s 50% 7 50%", "=> 0.10 7.0"],
    [""],
    ["exit"],
    ["5"],
  ];
  const { stdout, status } = command(transcript.map(([line]) => line).join("\n"));
  expect(stdout.trimEnd().split("\n")).toEqual(transcript.flatMap((row) => row.slice(1)));
  expect(status).toBe(0);
});

test.each([
  [999.96, "1.0K"],
  [0.996, "1.0"],
  [0.0456, "0.046"],
  [-2500, "-2.5K"],
  [3e-9, "3.0e-9"],
  [5e18, "5.0e+18"],
])("%f prints as %s", (x, text) => expect(formatNumber(x)).toBe(text));

test("stats, hist, sensitivity, debug and help report on the value", () => {
  const { stdout } = command("1 100\n=: x\n2 3\n/ 2 3\nc\nx\ns\nhist\n* 1 10\nsensitivity\nd\nh");
  expect(stdout).toMatch(/Mean: +26.6\d+\nStdev: +65.7\d+\n +1%: 0.385\d+\n +5%: 1\n/);
  expect(stdout).toMatch(/50%: 10\n[^]*These are exact/);
  expect(stdout).toMatch(/█\n[^]*\(log axis\)/);
  expect(stdout).toMatch(/(79|80)\.\d% +line 1: 1 100\n +(19|20)\.\d% +line 9: \* 1 10\n/);
  expect(stdout).toMatch(/variable x: 1.0 100.0[^]*-seed/);
});

test("a sampled value that never varies prints as one number", () => {
  expect(command("1 10\n+ 1 10\n=: x\n/ x").stdout).toMatch(/\n=> 1.0\n$/);
});

test("a sampled divisor that is sometimes 0 is refused", () => {
  const { errors } = fermi("mx 0 1% 1 99%\n* beta 2 2\n* 1 10\n=. x\n/ x");
  expect(errors).toEqual([{ line: 5, message: "division by 0" }]);
});

test("a histogram of a narrow range has labels that differ", () => {
  const labels = command("1000 1001\nhist").stdout.match(/\S+(?= to )/g);
  expect([new Set(labels).size, labels[0]]).toEqual([16, "999.72"]);
});

describe("flags", () => {
  const MODEL = "1 10\n+ 1 10\n";

  test("take one dash or two", () => {
    const [line] = command(MODEL, "--json", "-n", "1_000", "--seed=4").stdout.split("\n").slice(1);
    const { estimate } = fermi(MODEL, { samples: 1000, seed: 4 });
    expect(JSON.parse(line)).toEqual({ line: 2, input: "+ 1 10", ...estimate.toJSON() });
    expect(command("2", "-echo").stdout).toBe("2\n=> 2.0\n");
    expect(command("", "-f\r", save("crlf", "2\r\n")).stdout).toBe("2\n=> 2.0\n");
    expect(command("", "--help").stdout).toMatch(/^fermi: a calculator/);
  });

  test("give one output on one thread and on two", () => {
    const [one, two] = ["1", "2"].map((threads) =>
      command(`${MODEL}s`, "-json", "-n", "20M", "-threads", threads),
    );
    expect(one.stdout).toContain('"samples":20000000');
    expect(two.stdout).toBe(one.stdout);
  });

  test.each([
    [["-n", "0"], 2, /-n needs a whole number/],
    [["-n", "5B"], 2, /limit of 4000000000/],
    [["-n"], 2, /needs a value/],
    [["-x"], 2, /no flag -x/],
    [["-f", "nowhere"], 1, /cannot read nowhere: no such file/],
    [["-f", "."], 1, /directory/],
  ])("%j are refused", (args, status, message) => {
    expect(command("", ...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

test("a bad line is reported with its number and cause, and leaves the value alone", () => {
  const bad = [
    ["* nobody", /unknown name "nobody"/],
    ["10 1", /lower bound must come first/],
    ["0 5", /above 0/],
    ["-1 5", /above 0/],
    ["/ 0", /division by 0/],
    ["/ mx 0 1 2 9", /division by 0/],
    [")", /stray bracket/],
    ["* (2)", /stray bracket/],
    ["1,5", /comma in "1,5" is ambiguous/],
    ["5x", /not a number/],
    ["1e999", /too large/],
    ["1e308", /too large/],
    ["1e-400", /too small/],
    ["1, 5", /comma in "1," is ambiguous/],
    ["1 10 * 2", /"\*" cannot stand here/],
    ["^ 2", /"\^" cannot stand here/],
    ["beta 0 1", /above 0/],
    ["mx 1", /weight after each/],
    ["=: 5", /one name/],
    ["*", /needs an operand/],
    ["1 2 3", /two numbers/],
    ["+ (", /never closed/],
  ];
  const lines = bad.map(([line]) => line);
  const { stdout, stderr, status } = command(
    ["7", ...lines.slice(0, -1), "* 2", lines.at(-1)].join("\n"),
  );
  expect([stdout, status]).toEqual(["=> 7.0\n=> 14.0\n", 1]);
  const messages = stderr.trimEnd().split("\n");
  expect(messages).toEqual(bad.map(([, cause]) => expect.stringMatching(cause)));
  expect(messages.slice(0, -1)).toEqual(
    lines.slice(0, -1).map((_, i) => expect.stringContaining(`line ${i + 2}: `)),
  );
});

test.each([
  ["5 to 10", "5 10"],
  ["$5M", "5M"],
  ["2\n-$5", "2\n-5"],
  ["2\n- £5", "2\n- 5"],
  ["5€ to 10€", "5 10"],
  ["mx $1K 30% $2K 70%", "mx 1K 30% 2K 70%"],
  ["2\n× 3\n·5\n÷ 4", "7.5"],
  ["2\nquit\n3", "2"],
  ["2\n=: quit\nquit\n3", "12"],
])("%j means %j", (typed, plain) => {
  const { estimate, errors } = fermi(typed);
  expect([estimate.toJSON(), errors]).toEqual([fermi(plain).estimate.toJSON(), []]);
});

test.each([
  ["5-10", "as 5 10"],
  ["* 5 – 10", "as 5 10"],
  ["$5-10M", "as 5M 10M"],
  ["500..2K", "as 500 2K"],
  ["between 2 and 5%", "as 2% 5%"],
  ["[5, 10]", "as 5 10"],
  ["5K ± 10%", "such as 4.5K 5.5K"],
  ["5 to", "as in 5 to 10"],
  ["x 3", "write * 3"],
  ["3x", "write * 3"],
  ["5 million", "write 5M"],
  ["$5bn", "write 5B"],
  ["30 %", "write 30%"],
  ["10^6", "write 1e6"],
  ["1/3", "write 1, and / 3 on the next line"],
  ['dump "out', 'as in dump "my samples.txt"'],
])("%j is answered with the right form", (line, form) => {
  expect(fermi(line).errors[0].message.slice(-form.length)).toBe(form);
});

test("a file name loses its quotes, and may hold a # between them", () => {
  const cwd = mkdtempSync(join(scratch, "quoted-"));
  const input = `dump "a #1.txt" # note\ndump 'b c'\ndump “d”\ndump e's # f's`;
  expect(run(binOf("fermi"), ["-n", "1"], { cwd, input }).stderr).toBe("");
  expect(readdirSync(cwd)).toEqual(["a #1.txt", "b c", "d", "e's"]);
});

test("input past a limit is refused by name", () => {
  expect(command("", save("huge", "1\n".repeat(5e6))).stderr).toMatch(/limit of 8 MB/);
  expect(command("", save("binary", Buffer.alloc(99))).stderr).toMatch(/not text/);
  expect(() => fermi("1\n".repeat(100_001))).toThrow(/limit of 100000 lines/);
  expect(fermi("(\n".repeat(1001)).errors[0].message).toMatch(/depth of 1000/);
  expect(fermi(`mx${" 1 1".repeat(1001)}`).errors[0].message).toMatch(/1000 parts/);
});

describe("a model file gives the clean file's result", () => {
  const MODEL = "5K 12K # in €\n=. año\n* año\n- 1 2\n* -3\n";
  const expected = { status: 0, stdout: command(MODEL, "-echo").stdout };

  test.each(FILE_FORMS)("with %s", (_, form) => {
    expect(command("", "-f", save("form", form(MODEL)))).toMatchObject(expected);
    expect(command(form(MODEL), "-echo")).toMatchObject(expected);
  });
});

test("a pipe gets each answer before it sends the next line, even after a long one", async () => {
  const child = spawn(binOf("fermi"));
  for (const [line, answer] of [
    ["2", "2.0"],
    [`3 #${"x".repeat(9000)}`, "6.0"],
    ["4", "24.0"],
  ]) {
    child.stdin.write(`${line}\n`);
    expect(String(await once(child.stdout, "data"))).toBe(`=> ${answer}\n`);
  }
  child.stdin.write("exit\n");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("one long run serves every line, and a line that fails in it leaves the value alone", () => {
  const source = "1 10\n+ 1 10\n/ 0\n+ 1 10\n* 1e308\n+ 1 10";
  const samples = 2 ** 21 + 1;
  const { steps, errors } = fermi(source, { samples });
  expect(errors.map(({ line }) => line)).toEqual([3, 5]);
  const stored = fermi(source, { samples: samples - 1 }).steps;
  const ratios = steps.flatMap(({ interval }, i) =>
    interval.map((x, j) => x / stored[i].interval[j]),
  );
  expect(ratios).toEqual(Array(8).fill(expect.closeTo(1, 2.5)));
  const lines = command(source, "-n", String(samples), "-json").stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).p95)).toEqual(
    steps.map(({ interval }) => interval[1]),
  );

  const workOf = (count) => {
    let work = 0;
    interruptible(
      (amount) => (work += amount),
      () => fermi("1 10\n" + "+ 1 10\n".repeat(count), { samples }),
    );
    return work;
  };
  expect(workOf(6) / workOf(2)).toBeLessThan(3);
});

test("dump writes the samples, and replaces nothing but an earlier dump", () => {
  const other = save("other.fermi", "1 10\n");
  const model = `1 10\n+ 1 10\ndump out.txt\ndump out.txt\ndump ${other}\ndump self.fermi\ndump no/folder`;
  const { stderr, stdout } = command("", "-json", "-n", "1001", save("self.fermi", model));
  const written = read(scratch, "out.txt")
    .trim()
    .split("\n")
    .map(Number)
    .sort((a, b) => a - b);
  expect([written.length, written[500]]).toEqual([1001, JSON.parse(stdout.split("\n")[1]).p50]);
  expect(stderr).toMatch(
    /^.*line 5.*not an earlier dump\n.*line 6.*the model itself\n.*line 7.*no such file/,
  );
  expect([read(scratch, other), read(scratch, "self.fermi")]).toEqual(["1 10\n", model]);
});

test.each([
  ["one long line", JSON.stringify(Array(50_000).fill(1))],
  ["text after many numbers", `${"1.5\n".repeat(50_000)}total\n`],
  ["an unfinished last line", "1\n2"],
])("dump leaves a file with %s", (_, text) => {
  expect(command(`dump ${save("kept", text)}`).stderr).toContain("not an earlier dump");
  expect(read(scratch, "kept")).toBe(text);
});

describe("an earlier dump", () => {
  const EARLIER = "1.5\n2.5\n";
  function prepared() {
    const folder = mkdtempSync(join(scratch, "dump-"));
    writeFileSync(join(folder, "out"), EARLIER, { mode: 0o600 });
    return folder;
  }
  const stateOf = (folder) => [readdirSync(folder), read(folder, "out")];

  test("outlasts a failed write", () => {
    const cwd = prepared();
    const limited = ["-c", 'ulimit -f 8; exec "$0"', binOf("fermi")];
    expect(run("bash", limited, { cwd, input: "1 10\ndump out" }).stderr).toContain("too large");
    expect(stateOf(cwd)).toEqual([["out"], EARLIER]);
  });

  test("outlasts an interrupt", async () => {
    const cwd = prepared();
    const child = spawn(binOf("fermi"), ["-n", "100M"], { cwd, env });
    child.stdin.end("1 10\ndump out");
    await vi.waitUntil(() => readdirSync(cwd).length > 1, { timeout: 30_000 });
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(stateOf(cwd)).toEqual([["out"], EARLIER]);
  });

  test("is replaced through a link, and keeps its permissions", () => {
    const cwd = prepared();
    symlinkSync("out", join(cwd, "link"));
    run(binOf("fermi"), ["-n", "2"], { cwd, input: "3\ndump link" });
    expect(stateOf(cwd)).toEqual([["link", "out"], "3\n3\n"]);
    expect(statSync(join(cwd, "out")).mode & 0o777).toBe(0o600);
  });
});

test("no text crashes the calculator, or gives a result that is not a number", () => {
  const words =
    "* / + - ( ) =: =. x y mx beta b 0 1 2 -1 .5 1e308 1e-320 5K 30% 1,5 # . c __proto__".split(
      " ",
    );
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...words), weight: 20 },
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const text = fc.array(fc.array(word, { maxLength: 3 }), { maxLength: 40, size: "max" });
  const survives = (lines) => {
    const { steps, errors } = fermi(lines.map((line) => line.join(" ")).join("\n"), {
      samples: 50,
    });
    expect(steps.flatMap(({ interval }) => interval).every(Number.isFinite)).toBe(true);
    for (const { message } of errors)
      expect(message).not.toMatch(/undefined|NaN|\[object|is not a function/);
  };
  fc.assert(fc.property(text, survives), { ...SEEDED, numRuns: 1000 });
});
