import { transformer } from "../src/index.js";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../../../../tools/workspace.js";
import { SEEDED } from "../../../../test/support/library.js";
import { FILE_FORMS } from "../../../../test/support/model-files.js";
import { binOf, output, run } from "../../../../test/support/shell.js";

const quiet = (model) => transformer(model, () => {});
const command = (input, ...args) => run(binOf("simple-squiggle"), args, { input });
const numbersIn = (text) => text.match(/-?\d+\.\d+/g).map(Number);
const near = (numbers) => numbers.map((x) => expect.closeTo(x, 13 - Math.log10(Math.abs(x))));

test("a quotient of intervals is one lognormal", () => {
  const steps = [];
  const result = transformer("(1 to 10) / (1 to 20)", (step) => steps.push(step));
  expect(result).toEqual({
    squiggleString: `lognormal(${result.lognormalParameters.join(", ")})`,
    lognormalParameters: near([-0.3465735902799725, 1.1485521838283161]),
    shortGuesstimateString: "0.11 to 4.7",
    array90CI: near([0.10690936969938292, 4.676858552304103]),
  });
  expect(steps).toEqual([
    "\t= lognormal(1.15, 0.70) / lognormal(1.50, 0.91)",
    "\t-> lognormal(-0.35, 1.15)",
  ]);
});

test("the command shows each step, from an argument, a pipe or npm run cli", () => {
  const model =
    "( 2000000000 to 20000000000 ) / ( (1800000 to 2500000) * (0.25 to 0.75) * (0.2 to 5) * (5 to 50) * (0.01 to 0.1) )";
  const { stdout } = command("", model);
  expect(stdout).toMatch(/^\t= .*\n(\t-> .*\n){5}=> lognormal\(.*\)\n {3}\( => ~.* to ~.* \)\n$/);
  expect(stdout).toContain("\t-> lognormal(22.57, 0.70) / lognormal(13.04, 1.43)\n");
  expect(numbersIn(stdout).slice(-4)).toEqual(
    near([9.530291704996749, 1.596443005980748, 996.6270585961881, 190271.4039258926]),
  );
  const piped = output("npm", ["run", "--silent", "cli"], ROOT, { input: model });
  expect(piped.replace(/^Model: .*\n/, "")).toBe(stdout);
});

test.each([
  ["1 to 20 * 100 to 1000", "(1 to 20) * (100 to 1000)"],
  ["2k * 1e-3 * (1 to 10)", "2 to 20"],
  ["1 / (2 to 4)", "25% to 50%"],
  ["(2 * 3) to 1.2e1", "6 to 12"],
  ["lognormal(-1, 3) /\n lognormal(1, 4) // two lines", "lognormal(-2, 5)"],
])("%j is %j", (model, same) => {
  expect(quiet(model).array90CI).toEqual(near(quiet(same).array90CI));
});

test.each([
  ["lognormal(1, 3) * lognormal(1, 4) + 2 * 3", "lognormal(2, 5) + 6"],
  ["2 / (x - (1 + 2))", "2 / (x - (1 + 2))"],
  ["(1 + 2) * lognormal(1, 3) / lognormal(3, 4)", "(1 + 2) * lognormal(-2, 5)"],
  ["x / 8 * 2 / 3", "x / 12"],
  ["2 * x / y * 3", "6 * x / y"],
  ["x / (y / 2) * 3", "x / (y / 6)"],
  ["-5 to 5 * 2", "(-5 to 5) * 2"],
  ["-2 * normal(0, 2 * 2) ^ 2", "-2 * normal(0, 4) ^ 2"],
])("%j reduces no further than %j", (model, squiggleString) => {
  expect(quiet(model)).toEqual({
    squiggleString,
    lognormalParameters: null,
    shortGuesstimateString: null,
    array90CI: null,
  });
});

test.each([
  ["", /column 1: expected a number/],
  ["(1 to 2", /column 8: expected an operator or \)/],
  ["1 to 2)", /found "\)"/],
  ["10 to 1", /lower first/],
  ["1 to 2 to 3", /only two bounds/],
  ["lognormal(0, -1)", /sigma above 0/],
  ["lognormal(1)", /two numbers/],
  ["1 / 0", /division by 0/],
  ["1,5 to 3", /comma is ambiguous/],
  ["5x", /not a number/],
  ["1e-400", /too small/],
  ["1e300 * 1e300", /too large/],
  ["1\n2", /one model/],
  ["(".repeat(201), /depth of 200/],
  ["1*".repeat(3000), /limit of 5000/],
])("bad model %# names its cause", (model, message) => {
  expect(() => quiet(model)).toThrow(message);
});

test("the command reports a bad model, and takes several from a pipe", () => {
  expect(command("1 to")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^simple-squiggle: line 1, column 5/),
  });
  expect(command("2 * 3\n\n4\n / 8\n").stdout.match(/^=> .*/gm)).toEqual(["=> 6", "=> 0.5"]);
});

const MODEL = "lognormal(-1, 2) // in €\n * (1e-3 to 5)\n";
const clean = command(MODEL).stdout;

test.each(FILE_FORMS)("a model with %s gives the clean one's result", (_, form) => {
  expect(command(form(MODEL))).toMatchObject({ status: 0, stdout: clean });
});

test("no text crashes the reducer, and what it prints reads back as itself", () => {
  const leaf = fc.constantFrom("0", "2", "-1", "1e300", "5k", "x", "1 to 9", "lognormal(0, 1)");
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      leaf,
      fc
        .tuple(tie("tree"), fc.constantFrom("*", "/", "+", "-", "^", "to", "* -"), tie("tree"))
        .map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const noise = fc.string({ unit: fc.constantFrom(..."()*/,.e1 \n#€"), maxLength: 2 });
  const survives = (model, junk, at) => {
    let result;
    try {
      result = quiet(model.slice(0, at) + junk + model.slice(at));
    } catch (error) {
      expect(error.message).toMatch(
        /^line \d+, column|needs|takes two|division by 0|too large|one model/,
      );
      return;
    }
    expect(quiet(result.squiggleString).squiggleString).toBe(result.squiggleString);
  };
  fc.assert(fc.property(tree, noise, fc.nat(40), survives), { ...SEEDED, numRuns: 3000 });
});
