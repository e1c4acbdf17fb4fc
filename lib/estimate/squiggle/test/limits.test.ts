import { interruptible } from "@ogive/estimate-engine";
import { call, LIMITS, run } from "@ogive/estimate-squiggle";
import { describe, expect, test } from "vitest";
import { errorOf, resultOf } from "./support.js";

const repeated = (count, start, step) =>
  `List.upTo(1, ${count}) -> List.reduce(${start}, {|a, i| ${step}})`;
const FOREVER = "f(g, n) = n < 2 ? 1 : g(g, n - 1) + g(g, n - 2)";

describe("past a limit, the error names it", () => {
  test.each([
    ["8 MB", " ".repeat(9e6)],
    ["1,000,000 tokens", "1+".repeat(LIMITS.tokens)],
    ["400 levels of nesting", "(".repeat(1e5)],
    ["400 levels of nesting", `${"-".repeat(1e5)}1`],
    ["1,000 nested calls", "f(g) = g(g); f(f)"],
    ["1,000 nested calls", "f(g) = try({|| g(g)}, {|| 0}); f(f)"],
    ["stack depth", `f(g) = ${"[".repeat(300)}g(g)${"]".repeat(300)}; f(f)`],
    ["10,000,000 items", "List.upTo(1, 1e9)"],
    ["10,000,000 items", "sampleN(1 to 2, 1e9)"],
    ["10,000,000 items", repeated(100, '"a"', "a + a")],
    ["MB of values", `s = ${repeated(22, '"a"', "a + a")}; List.make(1000, {|| s + s})`],
    ["2,000,000 items in a value to write out", repeated(100, "[1]", "[a, a]")],
    ["500 levels in a value to write out", repeated(1e5, "[1]", "[a]")],
  ])("%s", (limit, source) => {
    expect(errorOf(source).message).toContain(limit);
  });

  test("100 nested imports", () => {
    const load = (name) => `import "${name}x" as next`;
    expect(errorOf(load(""), { load }).message).toContain("100 nested imports");
  });

  test.each([
    ["a loop", `${FOREVER}; f(f, 99)`, 10],
    ["a loop that catches errors", `${FOREVER}; try({|| f(f, 99)}, {|| 0})`, 10],
    ["sampling", "beta(1, 2) + beta(3, 4)", 4e9],
  ])("the time of %s", (_, source, samples) => {
    expect(errorOf(source, { timeLimit: 0.05, samples }).message).toContain("0.05 seconds");
  });

  test("a later call has a time limit of its own", () => {
    const { result } = run(`${FOREVER}; {|n| f(f, n)}`, { timeLimit: 0.2 });
    expect(() => call(result, [99])).toThrow("0.2 seconds");
    expect(call(result, [5])).toBe(8);
  });

  test.each([{ samples: 0 }, { samples: 1e10 }, { seed: NaN }, { timeLimit: 0 }, { sample: 10 }])(
    "%o",
    (options) => {
      expect(() => run("1", options)).toThrow(Object.keys(options)[0]);
    },
  );
});

describe("far inside the limits", () => {
  test("memory that a loop drops does not count", () => {
    const source = `s = ${repeated(22, '"a"', "a + a")}; ${repeated(1000, "0", "{ t = s + s; a + 1 }")}`;
    expect(run(source).result).toBe(1000);
  });

  test("a sum of 100,000 terms is not nesting", () => {
    expect(resultOf(`${"1 + ".repeat(1e5)}0`)).toBe(1e5);
  });
});

describe("the work is linear", () => {
  /** The engine's work, counted in steps times samples, for a model and the summaries of its values. */
  function workOf(source) {
    const model = run("");
    let work = 0;
    // Inside one task the model shares its time limit, and leaves this count in place.
    model.task(() =>
      interruptible(
        (amount) => (work += amount),
        () => JSON.stringify(model.evaluate(source)),
      ),
    );
    return work;
  }

  test.each([
    ["a chain", 500, (count) => repeated(count, "1 to 2", "a * (0.99 to 1.01) + normal(0, 1)")],
    [
      "a chain of truncations",
      100,
      (count) => repeated(count, "1 to 2", "truncateLeft(a + normal(0, 1), 0)"),
    ],
    [
      "a chain with every step summarized",
      200,
      (count) => `cumsum(List.make(${count}, {|| 1 to 2}))`,
    ],
    [
      "a value reused at each level",
      50,
      (count) => repeated(count, "1 to 2", "a + a * beta(1, 9)"),
    ],
  ])("%s", (_, count, model) => {
    expect(workOf(model(2 * count)) / workOf(model(count))).toBeCloseTo(2, 0.5);
  });

  test("a long chain of mixtures stops carrying all its parts", () => {
    const chain = (count) => resultOf(repeated(count, "0", "mx(a, i to 2 * i)"), { samples: 10 });
    expect([chain(100).exact, chain(1000).exact]).toEqual([true, false]);
  });

  test("10,000 named steps overflow no stack", () => {
    const steps = Array.from({ length: 1e4 }, (_, i) => `x${i + 1} = x${i} + uniform(0, 1)`);
    const { mean, p50 } = resultOf(`x0 = 0\n${steps.join("\n")}\nx10000`, { samples: 400 });
    expect(mean).toBeCloseTo(5000, 6);
    // The median's standard error is 1.25 √(10000 / 12 / 400) = 1.8.
    expect(Math.abs(p50 - 5000)).toBeLessThan(8);
  });

  test("a fresh use at each of 100 levels does not double the model", () => {
    const { mean } = resultOf(repeated(100, "PointSet(uniform(0, 2))", "PointSet((a + a) / 2)"), {
      samples: 1000,
    });
    expect(mean).toBeCloseTo(1, 2);
  });

  test("sample draws no block of samples", () => {
    expect(
      workOf("List.make(1000, {|| sample(5 to 16) + sample(mx(1, beta(2, 3)) * (1 to 2))})"),
    ).toBe(0);
  });
});
