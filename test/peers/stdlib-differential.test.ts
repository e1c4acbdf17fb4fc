// Runs the examples in stdlib's docs on stdlib and here, for every function that both have.
import { afterAll, expect, test } from "vitest";
import { camelCase } from "@ogive/cli-catalog/names";
import { peer } from "../../tools/bench/load.js";
import { ROOT, read } from "../../tools/workspace.js";
import { loadLibrary } from "../support/library.js";
import { familyHomes, runExamples, sharedIn } from "../support/stdlib.js";
import { twinOf } from "../support/twin.js";
import { DIFFERENCES } from "./stdlib-differences.js";

const library = await loadLibrary();
const shared = sharedIn(library);

// Many examples take random inputs, and stdlib seeds its generators from Math.random.
const rng = library.get("random/generator").generator({ seed: 1 });
const { random } = Math;
Math.random = () => rng.uniform();
afterAll(() => void (Math.random = random));

const bothOrNeitherNaN = (a, b) => Number.isNaN(a) === Number.isNaN(b);
const close = (a, b) =>
  Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.min(Math.abs(a), Math.abs(b)) + 1e-14;

/** Our distribution with the last of `args` as its parameters, if they are valid. */
function distributionAt(path, args) {
  const family = library.get(path.replace(/[^/]+$/, "ctor"))?.default;
  const params = args.slice(-family?.parameterNames.length);
  const hasDefaults = args.length === 0 && path.endsWith("ctor");
  return hasDefaults || family?.isValid(...params) ? family(...params) : undefined;
}

/** The name of the listed difference that this is, if any. */
function nameOf(path, found) {
  // A method or a moment of an object counts as the family's function of that name.
  const subject = path.replace(/ctor$/, /\.(\w+)(\(.*\))?$/.exec(found.label)?.[1]);
  const facts = { ...found, x: found.args[0], d: distributionAt(path, found.args) };
  return Object.keys(DIFFERENCES).find((name) => {
    const [functions, holds] = DIFFERENCES[name];
    return functions.test(subject) && holds(facts);
  });
}

const results = new Map();

/** Every comparison that a function's examples make. */
function compare({ path, home, ours }) {
  if (results.has(home)) return results.get(home);
  const all = [];
  const agree = path.endsWith("/random") ? bothOrNeitherNaN : close;
  const report = (found) => all.push(found);
  const twin = twinOf(peer(`@stdlib/${home}`), ours, path, { agree, report });
  runExamples(home, twin, (error) => all.at(-1)?.theirs === error);
  const differences = all
    .filter(({ isSame }) => !isSame)
    .map((found) => ({ ...found, name: nameOf(path, found) }));
  results.set(home, { count: all.length, differences });
  return results.get(home);
}

test.each(shared)("$path differs from $home only as listed", (pair) => {
  const { count, differences } = compare(pair);
  expect(count).toBeGreaterThan(0);
  expect(differences.filter(({ name }) => !name).slice(0, 3)).toEqual([]);
});

test("we have every function that stdlib has for a family", () => {
  const homes = new Set(shared.map(({ home }) => home));
  const missing = familyHomes().filter((home) => !homes.has(home));
  expect(missing).toEqual([]);
});

const [, section] = /### Results that differ\n([^]*?)\n#/.exec(read(ROOT, "docs", "moving.md"));
const cellsOf = (row) =>
  row
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());
const rows = section.match(/^\|.*/gm).slice(2).map(cellsOf);

test("the manual has a row for each, with its reason, and no other", () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(DIFFERENCES));
  expect(rows.filter((cells) => cells.includes(""))).toEqual([]);
});

const CALL = /^`([\w.]+)\(([-\d., ]+)\)`$/;

test("every listed difference occurs", () => {
  // Random examples may miss one that the manual's own figures show, and those are checked below.
  const shown = rows.filter(([, example, theirs, ours]) => CALL.test(example) && theirs !== ours);
  const met = shared.flatMap((pair) => compare(pair).differences.map(({ name }) => name));
  const seen = new Set([...met, ...shown.map(([name]) => name)]);
  expect(Object.keys(DIFFERENCES).filter((name) => !seen.has(name))).toEqual([]);
});

test.each(rows.filter(([, example]) => CALL.test(example)))(
  "the manual's figures hold: %s",
  (_, example, ...figures) => {
    const [, name, args] = CALL.exec(example);
    const isNamed = ({ path }) => camelCase(path).endsWith(`/${name.replace(".", "/")}`);
    const { home, ours } = shared.find(isNamed);
    [peer(`@stdlib/${home}`), ours].forEach((f, i) => {
      const digits = figures[i].replace(/^[-0.]+|e.*|\D/g, "").length || 1;
      expect(Number(f(...JSON.parse(`[${args}]`)).toPrecision(digits))).toBe(Number(figures[i]));
    });
  },
);
