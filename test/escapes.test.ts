// Whatever a model or an argument holds, no command prints a character that a terminal would obey.
import { expect, test } from "vitest";
import { binOf, CLI, run } from "./support/shell.js";

const CODES = "\x1b[2J\x9b31m\x07\x7f\u202e";
const COMMANDS = { fermi: binOf("fermi"), simple: binOf("simple-squiggle"), ogive: CLI };

test.each([
  ["fermi", ["-echo"], `2 # ${CODES}\n* ${CODES}\ndump no/${CODES}`],
  ["fermi", ["-json"], `dump no/${CODES}`],
  ["fermi", [`-${CODES}`]],
  ["fermi", [CODES]],
  ["simple", [], `2 * \x9b`],
  ["simple", [`--x${CODES}`]],
  ["ogive", [CODES]],
  ["ogive", [`-${CODES}`]],
  ["ogive", ["help", CODES]],
  ["ogive", ["special/erf", "-"], CODES],
  ["ogive", ["describe", "-"], `a${CODES}\n1`],
  ["ogive", ["stats/tukey-hsd", "-:1", "-:2"], `x,g\n1,${CODES}\n2,${CODES}\n3,b\n,b`],
  ["ogive", ["repl"], `help(${JSON.stringify(CODES)})`],
  ["ogive", ["run", CODES]],
  ["ogive", ["run", `--${CODES}`]],
  ["ogive", ["run", "-"], `import "${CODES}" as x`],
  ["ogive", ["run", "-"], `throw("${CODES}")`],
  ["ogive", ["run", "-", "--sensitivity"], `{"${CODES}": inspect(0 to 1, "${CODES}")}`],
  ["ogive", ["run", "-", "--sensitivity", "--json"], `{"${CODES}": 1 to 2}`],
])("%s %j", (name, args, input = "") => {
  const { stdout, stderr } = run(COMMANDS[name], args, { input });
  expect(stdout + stderr).toContain("\\u009b");
  expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

test("the escapes in JSON read back as the text", () => {
  const { stdout } = run(CLI, ["run", "-e", `"${CODES}"`, "--json"]);
  expect(JSON.parse(stdout).result).toBe(CODES);
});
