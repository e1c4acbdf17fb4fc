import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { readCases } from "../tools/accuracy/cases.js";
import { withKernels } from "../tools/build/kernels.js";
import { ROOT, read } from "../tools/workspace.js";
import { chosen, isChosen, isEverything } from "./support/chosen.js";
import { loadLibrary, relativeError } from "./support/library.js";
import { spread } from "./support/numbers.js";

const DATA = new URL("data/", import.meta.url);
const FILES = readdirSync(DATA)
  .filter((file) => file.includes(".jsonl"))
  .map((file) => [file, readCases(new URL(file, DATA))]);

/** The functions that have no kernel, and so run the same code without WebAssembly. */
const scalar = new Set();
for (const { path, folder } of chosen) {
  const file = join(folder, "src", "index.ts");
  for (const { name, obstacle } of (await withKernels(file, read(file))).functions) {
    if (obstacle) scalar.add(`${path} ${name}`);
  }
}
const isScalar = ({ path, name }) => path.endsWith("/moments") || scalar.has(`${path} ${name}`);

/** The result in each call form that the function has. */
function results(f, [x, ...params]) {
  const bound = f.strided ? params.length === 0 && f : f.factory?.(...params);
  if (!bound) return [f(x, ...params)];
  return [f(x, ...params), bound(x), ...bound.strided(3, [x, x, x], 1, [0, 0, 0], 1)];
}

describe.each(["with", "without"])("%s WebAssembly", (mode) => {
  let library;
  beforeAll(async () => {
    if (mode === "without") vi.stubGlobal("WebAssembly", undefined);
    library = await loadLibrary();
  });
  afterAll(() => vi.unstubAllGlobals());

  test.each(FILES)("%s", (_, cases) => {
    const wrong = cases
      .filter(({ path }) => isChosen(path))
      .filter((each) => mode === "with" || !isScalar(each))
      .filter(({ path, name, args, value, tolerance }) =>
        results(library.get(path)[name], args).some((got) => relativeError(got, value) > tolerance),
      );
    expect(cases.length).toBeGreaterThan(0);
    expect(wrong.slice(0, 10)).toEqual([]);
  });
});

// From 5,120 values on, a costly function is fitted piece by piece over the range of its input.
test("long arrays meet the reference values too", async () => {
  const library = await loadLibrary();
  const isFitted = (path) => /\binterpolating\b/.test(read(ROOT, "lib", path, "src", "index.ts"));
  const cases = FILES.flatMap(([, inFile]) => inFile);
  // Each value of the studentized range is a double integral.
  const paths = [...new Set(cases.map(({ path }) => path))].filter(
    (path) => isChosen(path) && isFitted(path) && !/studentized/.test(path),
  );
  // A noncentral value is a long sum.
  const strideOf = (path) => (path.includes("noncentral") ? 137 : 7);
  const offsets = spread(5120);
  const [x, y] = [offsets.slice(), offsets.slice()];
  let fitted = 0;
  const wrong = cases
    .filter(({ path }, i) => paths.includes(path) && i % strideOf(path) === 0)
    .filter(({ path, name, args: [at, ...params], value, tolerance }) => {
      const f = library.get(path)[name].factory(...params);
      for (let i = 0; i < x.length; i++) x[i] = at * (0.9 + 0.1 * offsets[i]);
      x[0] = at;
      f.strided(x.length, x, 1, y, 1);
      if (y[0] !== f(at)) fitted++;
      return relativeError(y[0], value) > tolerance;
    });
  expect(wrong.slice(0, 10)).toEqual([]);
  if (isEverything) expect(fitted).toBeGreaterThan(100);
});
