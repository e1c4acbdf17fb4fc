import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, ogive } from "./support/shell.js";

const ERFINV = ["special/erfinv", "-"];
const utf16 = Buffer.from("\uFEFF0\r\n-1\r\n2\r\n", "utf16le");

test.each([
  ["LF", "0\n-1\n2\n"],
  ["CRLF", "0\r\n-1\r\n2\r\n"],
  ["CR", "0\r-1\r2\r"],
  ["no final line break", "0\n-1\n2"],
  ["a byte-order mark", "\uFEFF0\n-1\n2\n"],
  ["blank lines and stray spaces", "\n 0\t\n \n\n\u00A0-1 \n2\n\n"],
  ["a header, quotes, trailing commas and a typographic minus", 'p\n"0",\n\u22121,\n2\n'],
  ["UTF-16LE", utf16],
  ["UTF-16BE", Buffer.from(utf16).swap16()],
])("input may have %s", (_, input) => {
  expect(ogive(ERFINV, { input })).toMatchObject({ status: 0, stdout: "0\n-Infinity\nNaN\n" });
});

test("any one argument may be piped", () => {
  const { stdout } = ogive(["dists/levy/support", "-", "1"], { input: "-2\n3\n" });
  expect(stdout).toBe("-2 Infinity\n3 Infinity\n");
  expect(ogive(["dists/levy/support", "-", "-"])).toMatchObject({ status: 2, stdout: "" });
  expect(ogive(ERFINV, { input: "" })).toMatchObject({ status: 0, stdout: "" });
});

test("a line that is not a number stops the command, with its line number", () => {
  expect(ogive(ERFINV, { input: "0\r\n\r\n0,5\r\n1\r\n" })).toMatchObject({
    status: 1,
    stdout: "0\n",
    stderr: 'ogive: line 3: x must be a number, not "0,5"\n',
  });
});

test.each([[ERFINV], [["stats/sum", "-"]]])(
  "%j names a line that it takes for a header",
  (args) => {
    expect(ogive(args, { input: "Error: no data\n0\n" })).toMatchObject({
      status: 0,
      stdout: "0\n",
      stderr: expect.stringMatching(/line 1, "Error: no data", is read as the header/),
    });
  },
);

test("a line without end is refused", () => {
  const { stderr } = ogive(ERFINV, { input: `0\n${"1".repeat(2e6)}` });
  expect(stderr).toMatch(/^ogive: line 2 is longer than/);
});

test("a fault ends the command while its input is still open", async () => {
  const child = spawn(process.execPath, [CLI, ...ERFINV]);
  child.stdin.write("0\nx\n");
  expect(await once(child, "exit")).toEqual([1, null]);
});

test.each(['{"x":0}\n', "t x\n1 0\n"])("%j is answered while its input is open", async (lines) => {
  const child = spawn(process.execPath, [CLI, "special/erfinv", "-:x"]);
  child.stdin.write(lines);
  expect(String(await once(child.stdout, "data"))).toBe("0\n");
  child.stdin.end();
});

test("answers come as lines do, and a closed pipe ends the command quietly", async () => {
  const child = spawn(process.execPath, [CLI, ...ERFINV]);
  const [errors, exit] = [text(child.stderr), once(child, "exit")];
  child.stdin.write("0\n");
  expect(String(await once(child.stdout, "data"))).toBe("0\n");
  await once(child.stdout.destroy(), "close");
  child.stdin.write("0\n");
  expect([await errors, await exit]).toEqual(["", [0, null]]);
});
