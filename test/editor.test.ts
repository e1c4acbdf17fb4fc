// What an editor shows, asked of TypeScript's language service on the built declarations.
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../tools/workspace.js";

const library = createRequire(join(ROOT, "package.json"))("ogive");

/** A call of each function in a namespace and of its factory, with ^ where the pointer rests. */
function callsIn(namespace, path) {
  return Object.entries(namespace).flatMap(([name, value]) => {
    if (typeof value !== "function")
      return value[Symbol.iterator] ? [] : callsIn(value, `${path}.${name}`);
    const call = `${/^([A-Z]|ctor$)/.test(name) ? "new " : ""}${path}.^${name}(${Array(value.length).fill(1)})`;
    return value.factory ? [call, `${path}.${name}.^factory()`] : [call];
  });
}

// The families' declarations are all made alike, so a continuous and a discrete one stand for them.
const CALLS = [
  ...["t", "binomial"].flatMap((name) => callsIn(library.dists[name], `dists.${name}`)),
  ...["special", "stats", "iter"].flatMap((name) => callsIn(library[name], name)),
];

const SHOWN = [
  ["dists.normal.^sf(1, 0, 1)", "a value above"],
  ["dists.normal.^sf([1], 0, 1)", "a value above"],
  ["dists.normal.^kurtosis(0, 1)", "excess kurtosis"],
  ["dists.normal.^kurtosis", "excess kurtosis"],
  ["dists.normal.moments(0, 1).^entropy", "in nats"],
  ["dists.normal.cdf.^factory(0, 1)", "Fixes the parameters"],
  ["dists.normal.cdf.factory(0, 1).^strided(1, [0], 1, [0], 1)", "Writes `N` results"],
  ["special.^normcdf(1, 2)", "standard normal"],
  ["^normcdf(1)", "standard normal"],
  ["^variance(0, 1)", "The variance"],
];

const SOURCE = `
import { dists, iter, special, stats } from "ogive";
import normcdf from "ogive/special/normcdf";
import { variance } from "@ogive/dists-normal-moments";
${[...CALLS, ...SHOWN.map(([code]) => code)].map((code) => `${code.replace("^", "")};`).join("\n")}
`;

describe.each(["use.mts", "use.cts"])("in %s", (name) => {
  const file = join(ROOT, name);
  const textOf = (path) => (path === file ? SOURCE : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(textOf(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const placeOf = (code) => SOURCE.indexOf(`\n${code.replace("^", "")};`) + 1 + code.indexOf("^");
  const hover = (code) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, placeOf(code))?.documentation);

  test("each function and factory has documentation at a call", () => {
    expect(CALLS.length).toBeGreaterThan(100);
    expect(CALLS.filter((code) => !hover(code))).toEqual([]);
  });

  test.each(SHOWN)("%s", (code, text) => expect(hover(code)).toContain(text));

  test("the parameters are explained while a call is typed", () => {
    const inside = placeOf("dists.normal.^sf(1, 0, 1)") + "sf(".length;
    const [{ parameters }] = service.getSignatureHelpItems(file, inside, {}).items;
    expect(ts.displayPartsToString(parameters[2].documentation)).toContain("standard deviation");
  });
});
