// Scores the statistics against R's results, from tools/reference/statistics*.R.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { isChosen } from "./support/chosen.js";
import { loadLibrary } from "./support/library.js";

const library = await loadLibrary();

const cases = ["cases", "edges"].flatMap((name) => {
  const file = new URL(`data/statistics/${name}.jsonl.gz`, import.meta.url);
  const lines = String(gunzipSync(readFileSync(file)))
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
});

const isNear = (got, want, tolerance) =>
  got === want || Math.abs(got - want) <= tolerance * (Math.abs(want) || 1e-3);

/** Frozen arguments make a function throw if it writes to them. */
function faultsOf([path, args, fields, tolerance]) {
  const result = library.get(path).default(...args.map(Object.freeze));
  return Object.entries(fields).flatMap(([field, value]) => {
    const keys = field.split(".").filter(Boolean);
    const found = keys.reduce((part, key) => part[key], result);
    const [got, want] = [Array.isArray(value) ? [...found] : [found], [value].flat().map(Number)];
    const isRight =
      got.length === want.length && want.every((each, i) => isNear(got[i], each, tolerance));
    return isRight ? [] : { field, got, want, last: args.at(-1) };
  });
}

test.each([...new Set(cases.map(([path]) => path))].filter(isChosen))(
  "%s gives R's results",
  (path) => {
    const faults = cases.filter(([own]) => own === path).flatMap(faultsOf);
    expect(faults.slice(0, 3)).toEqual([]);
  },
);
