// What a program hands to a model, and the samples that it takes back.
import {
  call,
  deserialize,
  expression,
  jointSamples,
  run,
  serialize,
} from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";
import { errorOf, resultOf } from "./support.js";

test.each([
  ["x = 1; y = x + 1; y", 5, 6],
  ['x = throw("unset"); x', 0, 0],
  ["x = 1; x = x + 1; x", 5, 5],
  ["x = 1; f(x) = x; [x, f(2), {x = 3; x}]", 5, [5, 2, 3]],
  ['@name("X") x = 1; [x, Tag.getName(x)]', false, [false, "X"]],
  ["x = 1; x", "1 to 2", "1 to 2"],
  ["x = 1; x", undefined, 1],
  ["x = []; sum(x)", Float64Array.of(1, 2), 3],
  ["x = {}; x.a[0].b", { a: [new Map([["b", 4]])] }, 4],
  ["x = 0; x == Date(2030)", new Date("2030-01-01"), true],
  ["a = 2; x = 1; x", expression("b = 10; a * b"), 20],
  ["x(t) = t; x(3)", expression("{|t| 2 * t}"), 6],
  ["x = 1; y = x; x = 2; stdev(x - y)", expression("1 to 10"), 0],
])("%s, with x as %o", (source, x, result) => {
  expect(resultOf(source, { bindings: { x } })).toEqual(result);
});

test("an expression gives what the model would with that text", () => {
  const model = (x) => `a = 1 to 2\nx = ${x}\nf(t) = t * x + a\nf(2)`;
  const set = run(model("3"), { bindings: { x: expression("beta(2, 3)") } });
  expect(JSON.stringify(set)).toBe(JSON.stringify(run(model("beta(2, 3)"))));
  expect(call(deserialize(serialize(set.bindings.f)), [2]).mean).toBe(set.result.mean);
});

test("only the model's own variables can be set", () => {
  const load = () => "export rate = 1";
  const setting = (name) => () =>
    run('import "m" as m\ncost = {inner = 1; inner}', { load, bindings: { [name]: 1 } });
  expect(setting("cots")).toThrow("the model has no variable cots to set. Did you mean cost?");
  for (const name of ["m", "rate", "inner", "mean", "__proto__"])
    expect(setting(name)).toThrow(RangeError);
  expect(
    resultOf('import "m" as m\nrate = 2; [rate, m.rate]', { load, bindings: { rate: 5 } }),
  ).toEqual([5, 1]);
});

test("a fault or a warning is placed in the expression, and none is left in what it replaces", () => {
  const bindings = (text) => ({ bindings: { x: expression(text) } });
  expect(errorOf("x = 1", bindings("2 * y")).display()).toMatch(
    /^the value for x:1:5: y is not defined/,
  );
  expect(errorOf("x = 1", bindings("y = 2")).message).toBe("expected an expression");
  expect(errorOf("t :: s = 1; x :: m = 1", bindings("t")).message).toMatch(/unit/);
  expect(run("x = 5–10", bindings("[1,000]")).warnings).toMatchObject([
    { code: "thousands", source: "the value for x" },
  ]);
});

test("what is no value is refused", () => {
  const circle = [];
  circle.push(circle);
  const setting = (x) => () => run("x = 1", { bindings: { x } });
  for (const x of [null, [undefined], () => 1, 1n, new Set(), new Map([[1, 2]]), [expression("1")]])
    expect(setting(x)).toThrow(/^a model has no value for \w/);
  expect(setting(circle)).toThrow("500 levels");
  expect(() => run("x = 1", { bindings: 5 })).toThrow("bindings must be an object");
});

test.each(["1 to 10", "SampleSet.map(1 to 10, {|v| v})"])(
  "%s from another run keeps its links, and is independent of this one",
  (source) => {
    const { a, b } = run(`a = ${source}; b = 2 * a`).bindings;
    const model =
      "own = 1 to 10; a = 0; b = 0; [stdev(b / a), Dist.rankCorrelation(a, own), median(a)]";
    const [spread, correlation, median] = resultOf(model, { bindings: { a, b } });
    expect(spread).toBeLessThan(1e-12);
    expect(Math.abs(correlation)).toBeLessThan(0.04);
    expect(median / Math.sqrt(10)).toBeCloseTo(1, 1);
  },
);

test("an import may be data", () => {
  const load = (name) => ({ name, value: [{ cost: 2 }, { cost: 3 }] });
  expect(resultOf('import "t" as t\nsum(map(t, {|row| row.cost}))', { load })).toBe(5);
});

test.each([
  ["1 to 10", 2000],
  ["SampleSet([1, 2, 3, 4, 5, 6, 7])", 2000],
  ["SampleSet(sampleN(1 to 10, 1000))", 1000],
  ["SampleSet(List.upTo(1, 3000))", 3000],
])("the joint samples of %s line up", (source, count) => {
  const { result } = run(`x = ${source}; y = beta(2, 3); [x, y, x + y]`, { samples: 2000 });
  const [x, y, sum] = jointSamples(result);
  expect([x.length, y.length]).toEqual([count, count]);
  expect(sum).toEqual(x.map((each, i) => each + y[i]));
});
