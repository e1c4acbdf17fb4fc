import { reference, run, textOf } from "@ogive/estimate-squiggle";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const NUMBER = /(~?-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/;

/** The text, with each number rounded as the `~` number at its place in `stated` is. */
function roundedLike(text, stated) {
  const wanted = stated.split(NUMBER);
  const rounded = text.split(NUMBER).map((part, i) => {
    if (i % 2 === 0 || !wanted[i]?.startsWith("~")) return part;
    const [mantissa, exponent] = wanted[i].split("e");
    const digits = mantissa.split(".")[1]?.length ?? 0;
    const x = Number(part);
    const near = Number(exponent ? x.toExponential(digits) : x.toFixed(digits));
    return near === Number(wanted[i].slice(1)) ? wanted[i] : part;
  });
  return rounded.join("");
}

describe("each builtin's example gives its stated result", () => {
  test.each(reference().map(({ name, example }) => [name, example]))("%s", (_, example) => {
    const stated = example.slice(example.lastIndexOf(" // ") + 4);
    expect(roundedLike(textOf(run(example).result), stated)).toBe(stated);
  });
});

test.each([
  ["mean([])", "the list is empty"],
  ["List.first([])", "the list is empty"],
  ["List.minBy([], abs)", "the list is empty"],
  ["quantile([1, 2], 1.5)", "p must be from 0 to 1, not 1.5"],
  ["List.upTo(1, 2.5)", "List.upTo(low: Integer, high: Integer)"],
  ["List.make(-1, 0)", "List.make cannot take (-1, 0)"],
  ["List.zip([1], [2, 3])", "one length, not 1 and 2"],
  ["List.find([1], {|x| x > 1})", "no item passes the test"],
  ["filter([1], {|x| x})", "must return a Boolean, not 1"],
  ["Dict.mapKeys({a: 1}, {|key| 2})", "must return a String, not 2"],
  ["Date(2030, 13, 1)", "the month must be from 1 to 12, not 13"],
  ["Date(30)", "the year must be from 100 to 200000, not 30"],
  ['Date("soon")', '"soon" is not a date'],
  ["Date(2030) + 1e9years", "the date is out of range"],
  ['throw("no data")', "no data"],
  ['String(1, "999999999d")', '"999999999d" is not a number format'],
  ['Tag.format(1, "percent")', '"percent" is not a number format'],
  ['Tag.omit(1, ["hiden"])', "Did you mean hidden?"],
  ["Tag.showAs(1, {|x| x})", "must return a Plot|Table|Calculator, not 1"],
  ["Scale.log({min: 0})", "min must be above 0"],
  ["Scale.linear({min: 2, max: 1})", "min must be below its max"],
  ["Scale.symlog({constant: 0})", "constant cannot be 0"],
  ["Scale.power({exponent: 0})", "exponent must be above 0"],
  ['Input.select({name: "a", options: []})', "at least one option"],
  ['Input.select({name: "a", options: ["b", "b"]})', "cannot repeat an option"],
  ['Input.select({name: "a", options: ["b"], default: "c"})', "not one of the options"],
  ["Calculator({|x| x}, {inputs: []})", "an input for each parameter: 1, not 0"],
  ["MixedSet.min({points: [], segments: []})", "the set is empty"],
  ["MixedSet.max({points: [], segments: [[2, 1]]})", "from low to high, not 2 to 1"],
  ["Danger.combinations([1], 2)", "no combinations of 2"],
  ["Danger.binomialDist(2.5, 0.5)", "a whole number of trials"],
  ["Danger.poissonDist(normal(0, 1))", "a finite rate of at least 0"],
  ["integrateFunctionBetweenWithEpsilon(abs, 0, 1, 0)", "epsilon must be finite and above 0"],
  ["integrateFunctionBetweenWithNumIntegrationPoints(abs, 0, 1, 1)", "2 or more, not 1"],
  [
    "optimalAllocationGivenDiminishingMarginalReturnsForManyFunctions([abs], 9, 1)",
    "two functions or more",
  ],
])("%s names its fault", (source, cause) => {
  expect(() => run(source)).toThrow(cause);
});

test.each([
  "List.upTo(1, 1e15)",
  "List.make(1e15, 0)",
  "List.make(1M, List.upTo(1, 1M)) -> List.flatten",
  "List.make(1k, String(List.upTo(1, 100k))) -> List.join",
  'List.upTo(1, 99) -> reduce("a", {|text, i| text + text})',
  "List.upTo(1, 99) -> reduce([1], {|list, i| concat(list, list)})",
  "List.upTo(1, 99) -> reduce([1], {|list, i| [list, list]}) -> Danger.jsonString",
  "List.make(1M, {|i| {|x| x + i}}) -> map({|f| List.upTo(1, 1M) -> map(f) -> sum})",
  "Danger.combinations(List.upTo(1, 100), 50)",
  "Danger.combinations(List.upTo(1, 1M), 999999)",
  "Danger.allCombinations(List.upTo(1, 100))",
  "integrateFunctionBetweenWithEpsilon(abs, 0, 1, 1e-300)",
  "optimalAllocationGivenDiminishingMarginalReturnsForManyFunctions([abs, abs], 1e300, 1)",
  "Plot.dists(List.make(1M, 1))",
  "parts = List.make(10k, 1); List.make(1M, {|| Plot.dists(parts)})",
  "MixedSet.isEmpty({points: [], segments: List.make(1M, [0, 1])})",
  'String(Date(2030), List.make(1k, "%c") -> List.join)',
  'String.split("a", List.make(1k, "a") -> List.join)',
  "try({|| List.upTo(1, 1e15)}, {|| 0})",
])("%s ends at a limit", (source) => {
  expect(() => run(source, { timeLimit: 0.25 })).toThrow("past the limit");
});

test("List.sampleN makes each ordered choice equally likely", () => {
  const { result } = run("List.make(6k, {|| String(List.sampleN([1, 2, 3], 2))})");
  const counts = [...new Set(result)].map((choice) => result.filter((x) => x === choice).length);
  expect(counts).toHaveLength(6);
  // The 99.9th percentile of chi-squared with 5 degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(20.52);
});

test("List.uniq tells many small lists apart without comparing each pair", () => {
  const source = "List.make(40k, {|i| [mod(i, 20k), 0]}) -> List.uniq -> List.length";
  expect(run(source).result).toBe(20_000);
});

test("errors that are caught do not use up the depth of calls", () => {
  expect(run("List.make(5k, {|| try({|| throw()}, {|| 1})}) -> sum").result).toBe(5000);
});

test("inspect writes to the log", () => {
  const lines = [];
  run('inspect([1, "a"]) -> inspect("list")', { log: (line) => lines.push(line) });
  expect(lines).toEqual(['[1, "a"]', 'list: [1, "a"]']);
});

test.each([
  "2030-03-15T06:00",
  "2030-03-15 06:00",
  "March 15, 2030 6:00",
  "2030-03-15T08:00+02:00",
])("the date %s does not depend on the host's zone", (text) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(run(`Date.toUnixTime(Date("${text}"))`).result).toBe(Date.UTC(2030, 2, 15, 6) / 1000);
});

test("a year past 9999 keeps all its digits", () => {
  const { result } = run('String(Date(2000, 7, 1) + 10000years, "%Y %%Y")');
  expect(result).toBe("12000 %Y");
});
