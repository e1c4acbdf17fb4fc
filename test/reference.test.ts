import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { loadLibrary, relativeError } from "./support/library.js";

const DATA = new URL("data/", import.meta.url);

function readCases(file) {
  const bytes = readFileSync(new URL(file, DATA));
  const lines = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trim().split("\n");
  return lines.map((line) => {
    const [path, name, args, value, tolerance] = JSON.parse(line);
    return { path, name, args: args.map(Number), value: Number(value), tolerance };
  });
}

/** The result in each call form that the function has. */
function results(f, [x, ...params]) {
  const bound = f.strided ? params.length === 0 && f : f.factory?.(...params);
  if (!bound) return [f(x, ...params)];
  return [f(x, ...params), bound(x), ...bound.strided(3, [x, x, x], 1, [0, 0, 0], 1)];
}

describe.each(["with", "without"])("%s WebAssembly", (mode) => {
  let library;
  beforeAll(async () => {
    if (mode === "without") {
      vi.resetModules();
      vi.stubGlobal("WebAssembly", undefined);
    }
    library = await loadLibrary();
  });
  afterAll(() => {
    vi.unstubAllGlobals();
    if (mode === "without") vi.resetModules();
  });

  test.each(readdirSync(DATA).filter((file) => file.includes(".jsonl")))("%s", (file) => {
    const cases = readCases(file);
    const wrong = cases.filter(({ path, name, args, value, tolerance }) =>
      results(library.get(path)[name], args).some((got) => relativeError(got, value) > tolerance),
    );
    expect(cases.length).toBeGreaterThan(0);
    expect(wrong.slice(0, 10)).toEqual([]);
  });
});
