import { call, run, SquiggleError } from "@ogive/estimate-squiggle";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, resultOf } from "./support.js";

test.each([
  ["1 + 2 * 3 - 4 / 2", 5],
  ["2 ^ 3 ^ 2", 512],
  ["-2 ^ 2", 4],
  ["2 * 3 -> {|x| x + 1}", 8],
  ["-3 -> abs", 3],
  ["1 < 2 == 2 < 3 && !false || false", true],
  ['false && throw("not reached")', false],
  ["false ? 1 : true ? 2 : 3", 2],
  ["if 1 > 2\nthen 1\nelse if true then 2 else 3", 2],
  ["[1n, 2m, 3%, 4k, 8.2M, 6B, 7G, 8T, 9P]", [1e-9, 2e-3, 0.03, 4e3, 8.2e6, 6e9, 7e9, 8e12, 9e15]],
  ["toHours(90minutes + 2days)", 49.5],
  [String.raw`'a"' + "\n\u00e9"`, 'a"\né'],
  ["x = 1; f() = x; x = 2; [f(), x]", [1, 2]],
  ["x = 1; y = { x = 5; x + 1 }; [x, y]", [1, 6]],
  ["add(a) = {|b| a + b}; add(1)(2) + 4", 7],
  ["x = 1; y = 2; [{x}, {x,}, {x, y}, {}]", [1, { x: 1 }, { x: 1, y: 2 }, {}]],
  ['k = "b"; Dict.keys({z: 1, k + "c": 2, "1": 3})', ["z", "bc", "1"]],
  ['d = {a: [1, {b: 2}]}; d.a[1]["b"]', 2],
  ["x = 1 +\n  2\n[x]\n  -> List.first", 3],
  ["x = 1\n-2", -2],
  ["x = 1\n  to 4\nround(median(x))", 2],
  ["1 /* a\n b */ + 2 // c", 3],
  ['@name("A")\n@hide\nx = 1\nTag.getName(x)', "A"],
  ["f(t: [0, 10]) = t; f(10)", 10],
  ["d :: m = 6; t :: s = 2; v :: m/s = d / t; v", 3],
  ["a :: m = 1; b :: s = 2; f(x :: m) = x; b -> f", 2],
  ["mean = 3; mean + 1", 4],
])("%j", (source, expected) => {
  expect(resultOf(source)).toEqual(expected);
});

describe("the dialect of 2022", () => {
  test.each([
    ["# a comment\n[1, 2] |> sum;", 3],
    ["mean(-2 to 2) + mean(delta(3))", 3],
    ["List.length(SampleSet.toList(SampleSet.fromDist(1 to 2, 20)))", 20],
    ["mean(toDiscretePointSet([{x: 0, y: 3}, {x: 4, y: 1}]))", 1],
    ["max(rightTruncate(leftTruncate(uniform(0, 8), 2), 4))", 4],
    ["toDays(years(4))", 1461],
    ["keys(merge({a: 1}, {b: factorial(3)}))", ["a", "b"]],
    ["years = 3; values = 2; years * values", 6],
    ["unused(x) = misspelt(x)\nfactorial(3)", 6],
  ])("%j", (source, expected) => {
    expect(resultOf(source)).toEqual(expected);
  });
});

describe("an error has its cause, line and column", () => {
  test.each([
    ["x = 1 +", "expected a value, but found the end", 1, 8],
    ["x = 1\n  * 2", "put the operator at its end", 2, 3],
    ["x = 1,5", "a decimal point and no commas", 1, 6],
    ["a = [1, 2\nb = 3", 'expected "," or "]"', 2, 1],
    ['a = 1\nb = "open', "this string is never closed", 2, 5],
    ["1 /* open", "this comment is never closed", 1, 3],
    ["x = “a”", "straight quotes", 1, 5],
    ["3yeras", "Did you mean years?", 1, 1],
    ["price = 1\n2 * prise", "prise is not defined. Did you mean price?", 2, 5],
    ["List.lenght([])", "Did you mean List.length?", 1, 1],
    ["f(x) = x + y\ny = 1", "y is not defined", 1, 12],
    ["f(x) = misspelt(x)\nf(factorial(3))", "misspelt is not defined", 1, 8],
    ["@nmae x = 1", "Did you mean @name?", 1, 1],
    ["{cost: 1}.cots", "Did you mean cost?", 1, 11],
    ["[1][3]", "a list of length 1 has no index 3", 1, 4],
    ["f(a, b) = a\nf(1)", "f takes 2 arguments, not 1", 2, 1],
    ["f(t: [0, 1]) = t\nf(2)", "t must be in its domain, from 0 to 1, not 2", 2, 1],
    ['normal("a", 1)', "normal(mean: Dist|Number, stdev: Dist|Number)", 1, 1],
    ["1 ? 2 : 3", "a condition must be true or false", 1, 1],
    ["a :: m = 1; b :: s = 2; a + b", "the units m and s do not agree", 1, 27],
    ["x = 1\ny = 10 to 1", "the lower first, not 10 and 1", 2, 8],
    ["x = SampleSet.map(1 to 2, {|x| 0 / 0})\n1", "some samples are not numbers", 1, 5],
  ])("%j", (source, cause, line, column) => {
    expect(errorOf(source)).toMatchObject({
      message: expect.stringContaining(cause),
      line,
      column,
    });
  });

  test("it shows the line, a caret and the calls that led there", () => {
    expect(errorOf("f(x) = x + true\ny = f(1)", { name: "a.squiggle" }).display()).toMatch(
      /^a\.squiggle:1:10: add cannot take \(1, true\)[^]*\n {2}1 \| f\(x\) = x \+ true\n {4}\| {10}\^\n {2}called from a\.squiggle:2:5$/,
    );
  });

  test("it sends no control characters to a terminal", () => {
    expect(errorOf('throw("\x1b[2J")').display()).not.toContain("\x1b");
  });
});

describe("imports", () => {
  const modules = {
    rate: "export x = 1 to 10\nhidden = 2",
    twice: 'import "rate" as r\nexport y = 2 * r.x',
    loop: 'import "loop" as me',
    broken: "\nexport x = [][0]",
  };
  const load = (name) => modules[name];

  test("two importers share a module's sources, and see only its exports", () => {
    const source = 'import "rate" as r\nimport "twice" as t\n[stdev(t.y - 2 * r.x), Dict.keys(r)]';
    expect(resultOf(source, { load })).toEqual([0, ["x"]]);
  });

  test.each([
    ["loop", /cycle: model -> loop -> loop/, 1],
    ["missing", /cannot import "missing"/, 1],
    ["broken", /no index 0/, 2],
  ])("%s", (name, cause, line) => {
    const error = errorOf(`import "${name}" as m`, { load });
    expect(error).toMatchObject({ message: expect.stringMatching(cause), line });
  });
});

test("a model cannot reach the host's objects", () => {
  for (const key of ["constructor", "__proto__", "toString"]) {
    for (const value of ["{}", "[]", '""', "{|| 1}", "(1 to 2)"]) errorOf(`${value}["${key}"]`);
  }
  const { bindings } = run("__proto__ = {polluted: 1}; toJSON = 2");
  expect(JSON.stringify(bindings)).toBe('{"__proto__":{"polluted":1},"toJSON":2}');
  expect({}.polluted).toBeUndefined();
});

test("a function can be called after its run, on values made beside it", () => {
  const model = run("x = normal(0, 3); {|y| x + y}");
  expect(call(model.result, [model.evaluate("normal(0, 4)").result]).stdev).toBe(5);
});

test("any text gives a result or an error with a place", () => {
  const words = String.raw`x f mx to if then else import export as true 1 2.5k 1e 0 "a" ' \ List. map normal`;
  const marks = "( ) [ ] { } {| | || , ; : :: = == -> |> + - * / ^ .+ . ? ! @ # // /* */ % é";
  const piece = fc.constantFrom(...`${words} ${marks}`.split(" "), " ", "\n");
  const valid =
    "f(x: [0, 9]) = { y = {a: [x, 2k]}; y.a[0] to 10 }\n@hide\nz = 3 -> f\nmx(z, 1, [1, 2])";
  const edited = fc
    .tuple(fc.nat(valid.length), fc.nat(3), piece)
    .map(([at, cut, text]) => valid.slice(0, at) + text + valid.slice(at + cut));
  const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
  const property = fc.property(fc.oneof(soup, edited, fc.string({ unit: "binary" })), (source) => {
    try {
      JSON.stringify(run(source, { samples: 10 }));
    } catch (error) {
      expect(error).toBeInstanceOf(SquiggleError);
      expect(error.display()).not.toMatch(/Cannot read|is not iterable|undefined|NaN \|/);
      expect(Math.min(error.line, error.column)).toBeGreaterThanOrEqual(1);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
