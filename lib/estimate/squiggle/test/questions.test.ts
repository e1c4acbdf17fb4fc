// Equality with a number, new draws inside a map, and the warnings about draws and specifications.
import { deserialize, run, serialize } from "@ogive/estimate-squiggle";
import { describe, expect, test } from "vitest";
import { resultOf } from "./support.js";

const placesOf = (source) =>
  run(source, { samples: 200 }).warnings.map(({ code, column }) => [code, column]);

describe("== with a number", () => {
  test.each([
    ["poisson(3) == 0", Math.exp(-3)],
    ["2 == poisson(3)", 4.5 * Math.exp(-3)],
    ["poisson(3) != 0", 1 - Math.exp(-3)],
    ["poisson(50) == 0", Math.exp(-50)],
    // From mpmath.
    ["poisson(1M) == 1M", 3.98942247156244e-4],
    ["binomial(10, 0.5) == 10", 2 ** -10],
    ["poisson(3) / 2 == 0.5", 3 * Math.exp(-3)],
    ["mx(0, 1 to 2, [1e-9, 1 - 1e-9]) == 0", 1e-9],
    ["mx(0, 1 to 2, [1 - 1e-20, 1e-20]) != 0", 1e-20],
    ["floor(uniform(0, 4)) == 3", 0.25],
    ["(uniform(0, 4) > 1) == 1", 0.75],
    ["pointMass(2) == 2", 1],
    ['Tag.name(bernoulli(0.3), "a") == Tag.name(0, "b")', 0.7],
    ["PointSet.makeDiscrete([{x: 1, y: 0.2}, {x: 2, y: 0.8}]) == 2", 0.8],
    ["SampleSet([1, 2, 2, 3, 5]) == 2", 0.4],
  ])("%s has the chance %d", (truth, chance) => {
    expect(resultOf(`mean(${truth})`) / chance).toBeCloseTo(1, 8);
  });

  test.each([
    ["poisson(1) + poisson(2) == 3", 4.5 * Math.exp(-3)],
    ["poisson(exponential(1)) == 0", 0.5],
    ["max(normal(0, 1) + uniform(-1, 1), 0) == 0", 0.5],
    ["poisson(1) * (1 to 10) == 0", Math.exp(-1)],
    ["{a = 1 to 10; b = 1 to 10; max(a, b) - a == 0}", 0.5],
    ["SampleSet.map(1 to 100, {|x| x > 10 ? 0.3 : x}) == 0.3", 0.5],
  ])("%s has about the chance %d", (truth, chance) => {
    expect(Math.abs(resultOf(`mean(${truth})`) - chance)).toBeLessThan(0.02);
  });

  test.each([
    "poisson(1) + poisson(2) == 40",
    "poisson(1 to 2) == 1000",
    "poisson(3) == 1000",
    "sumOfDraws(poisson(30), 1 to 2) == 0",
    "sumOfDraws(poisson(2), mx(1, 2)) == 41",
    "mx(0.5, (1 to 2) + (1 to 2), [1e-9, 1]) == 0.5",
    "min((1 to 2) + (1 to 2), 99.5) == 99.5",
  ])("%s is uncertain, though no sample has it", (truth) => {
    expect(resultOf(`typeOf(${truth})`)).toBe("Distribution");
  });

  test.each([
    "normal(0, 1) == 0",
    "(1 to 2) + (1 to 2) == 3",
    "poisson(3) == -1",
    "poisson(3) == 0.5",
    "poisson(3) == 0 / 0",
    "poisson(3) == 1 / 0",
    "binomial(10, 0.5) == 11",
    "2 * poisson(1) + 2 * poisson(2) == 3",
    "poisson(3) + (1 to 2) == 3",
    "mx(0, 1 to 2) == 1.5",
    "sumOfDraws(poisson(3), mx(0, 1 to 2)) == 3",
    "SampleSet([1, 2, 2, 3, 5]) == 4",
    "poisson(3) == poisson(3)",
    "[poisson(3)] == [0]",
    "bernoulli(0.5) == true",
  ])("%s stays false", (source) => {
    expect(resultOf(`[${source}, ${source.replace("==", "!=")}]`)).toEqual([false, true]);
  });

  test("the truth is linked to its count, and can be saved", () => {
    const source =
      "n = poisson(3); [mean(given(n, n != 0)), max(n == 0 ? n : 0), mean(n == 1 || n == 2)]";
    const [positive, none, few] = resultOf(source);
    expect(positive).toBeCloseTo(3 / (1 - Math.exp(-3)), 10);
    expect(none).toBe(0);
    expect(few).toBeCloseTo(7.5 * Math.exp(-3), 10);
    expect(deserialize(serialize(run("poisson(3) == 0").result)).mean).toBeCloseTo(
      Math.exp(-3),
      12,
    );
  });
});

describe("sampleN in a function that is called for each sample", () => {
  // A Poisson sum of uniforms has the variance 3 · E[u²] = 1. The same draws would give another.
  test.each([
    "SampleSet.map(n, {|k| sum(sampleN(u, k))})",
    "SampleSet.map(n, {|k| sum(sampleN(uniform(-1, 1), k))})",
    "SampleSet.map2(n, n, {|k, j| total(k)})",
    "SampleSet.mapN([n], {|ks| sum(List.make(ks[0], {|| sampleN(u, 1)[0]}))})",
    "SampleSet.map(n, {|k| sum(sampleN(data, k))})",
    "SampleSet.map(n, {|k| sum(sampleN(given(2 * u - 1, u > 0), k))})",
    "SampleSet.fromFn({|| total(3)})",
  ])("%s draws afresh", (source) => {
    const start = `n = poisson(3); u = uniform(-1, 1); total(k) = sum(sampleN(u, k))
      data = SampleSet([-1, -1, 1, 1, 1, -1] -> map({|x| x / sqrt(3)}))`;
    const samples = source.includes("given") ? 500 : 4000;
    const { result, warnings } = run(`${start}\n${source}`, { samples });
    expect(Math.abs(result.stdev - 1)).toBeLessThan(4 / Math.sqrt(samples));
    expect(Math.abs(result.mean)).toBeLessThan(4 / Math.sqrt(samples));
    expect(warnings).toEqual([]);
  });

  test("the draws do not come from the run's own samples, and follow the seed", () => {
    const source = "x = 1 to 10; SampleSet.toList(SampleSet.map(x, {|v| sampleN(x, 1)[0]}))";
    const [first, again, other] = [1, 1, 2].map((seed) => run(source, { seed }).result);
    expect(new Set(first).size).toBe(first.length);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test("after the map, even one that fails, sampleN lines up again", () => {
    const source = `x = 1 to 10; y = try({|| SampleSet.map(x, {|v| throw()})}, {|| 0})
      sampleN(x, 3) == List.slice(SampleSet.toList(x), 0, 3)`;
    expect(resultOf(source)).toBe(true);
  });
});

describe("the warning of the same draws", () => {
  const start = "x = 1 to 10; y = 1 to 10; ";

  test.each([
    "List.make(3, {|| sampleN(x, 2)})",
    "map([1, 2], {|k| sampleN(x, k)})",
    "map([1, 2], {|t| sampleN(x * 1.05 ^ t, 2)})",
    "reduce([1, 2], 0, {|a, k| a + sum(sampleN(SampleSet.fromDist(x), k))})",
  ])("%s has it", (source) => {
    const column = start.length + source.indexOf("sampleN") + 1;
    expect(placesOf(start + source)).toEqual([["same-draws", column]]);
  });

  test.each([
    "[sampleN(x, 2), sampleN(x, 2)]",
    "map([x, y, x + y, 2 * x], {|d| sampleN(d, 2)})",
    "List.make(3, {|| sampleN(1 to 10, 2)})",
    "s = Sym.normal(0, 1); List.make(3, {|| sampleN(s, 2)})",
    "p = SampleSet(3); List.make(3, {|| sampleN(p, 2)})",
    "reduce([1, 2, 3], x, {|a, i| seen = sampleN(a, 2); a + uniform(0, 1)})",
  ])("%s does not", (source) => {
    expect(placesOf(start + source)).toEqual([]);
  });
});

describe("the warning of a name that is drawn twice", () => {
  const start = "x = Sym.beta(2, 3); z = 1 to 2; d = {x,}; f(v) = v * z; ";

  // The last x is the one that is marked.
  test.each([
    "x - x",
    "x * z + (1 - x) * 5",
    "z + x + 1 + z + x",
    "exp(-x) / x",
    "max(x, 2 * x)",
    "sum([x, z, x])",
    "x > 0.5 ? x : 0",
    "probability(x > 0.2 && x < 0.5)",
    "f(x) - f(x)",
    "x -> f -> add(x)",
    "mx(1, 2, [x, 1 - x])",
    "g(x) = x * x; g(PointSet(z))",
    '@name("A") x = Sym.normal(0, 1); x + x',
    `x${" + z".repeat(20)} - x`,
  ])("%s has it", (source) => {
    const column = start.length + source.lastIndexOf("x") + 1;
    expect(placesOf(start + source)).toEqual([["drawn-twice", column]]);
  });

  test("an entry of a dict is a name too", () => {
    expect(run(`${start}d.x - d.x`).warnings[0].message).toMatch(/^d\.x is drawn afresh/);
  });

  test.each([
    "z - z",
    "y = SampleSet.fromDist(x); y - y",
    "x / mean(x)",
    "normal(mean(x), stdev(x)) - x",
    "x .* x",
    "[x * z, x + z]",
    "mx(x, x * z)",
    "mx([x, x * z], [1, 2])",
    "z > 1.5 ? x : 2 * x",
    "a = x; b = x; a + b",
    "Sym.beta(2, 3) - Sym.beta(2, 3)",
    "p = pointMass(2); p * p",
    "sum(List.make(3, x))",
    "reduce([1, 2, 3], 0, {|a, i| a * z + x})",
    "reduce([1, 2, 3], 0, {|a, i| a + x})",
  ])("%s does not", (source) => {
    expect(placesOf(start + source)).toEqual([]);
  });
});

describe("a specification", () => {
  const model = (verdict) =>
    `s = Spec.make({name: "Share", documentation: "", validate: {|x| ${verdict}}})\n@spec(s) x = 1 to 2\n[sample(x), sampleN(1 to 5, 2)]`;

  test.each([
    ['mean(x) > 1 ? "too large" : ""', "too large"],
    ["false", "its validator gives false"],
    ['throw("no")', "its validator stops: no"],
  ])("with %s warns", (verdict, cause) => {
    const message = `this fails the specification "Share": ${cause}`;
    expect(run(model(verdict)).warnings).toMatchObject([{ code: "spec", line: 2, message }]);
  });

  test("that passes is silent, and its draws leave the model's alone", () => {
    const [plain, drawing] = ['""', "mean(x + (1 to 2)) + sample(x) > 0"].map((v) => run(model(v)));
    expect([...plain.warnings, ...drawing.warnings]).toEqual([]);
    expect(drawing.result).toEqual(plain.result);
  });
});
