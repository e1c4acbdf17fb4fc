import { existsSync } from "node:fs";
import { join } from "node:path";
import { simd } from "@ogive/core-simd";
import { describe, expect, test, vi } from "vitest";
import { packages } from "../tools/workspace.js";
import { loadLibrary } from "./support/library.js";

const library = await loadLibrary();
const withKernels = packages.filter(({ folder }) =>
  existsSync(join(folder, "assembly", "kernel.ts")),
);

const N = 5001;
const unit = Float64Array.from({ length: N }, (_, i) => (i + 0.5) / N);
const EDGES = [
  0,
  -0,
  1,
  -1,
  2,
  0.75,
  5e-324,
  1e-308,
  1e-300,
  37.6,
  1e308,
  Infinity,
  -Infinity,
  NaN,
];
const inputs = Float64Array.from([
  ...EDGES,
  ...unit,
  ...unit.map((u) => 2 * u - 1),
  ...unit.map((u) => 200 * (u - 0.5)),
  ...unit.map((u) => Math.exp(-745 * u * u)),
]);

describe.each(withKernels.map((pkg) => [pkg.path, pkg]))("%s", (path, { folder, group }) => {
  test("gives the bits of its scalar function", () => {
    const parameterSets =
      group === "dists"
        ? [
            [0.25, 1.5],
            [-3, 0],
            [0, 1e-300],
          ]
        : [[]];
    for (const plain of new Set(Object.values(library.get(path)))) {
      for (const f of parameterSets.map((params) => plain.factory(...params))) {
        const y = f.strided(inputs.length, inputs, 1, new Float64Array(inputs.length), 1);
        expect([...inputs].filter((x, i) => !Object.is(y[i], f(x))).slice(0, 5)).toEqual([]);
      }
    }
  });

  test("leaves few values to JavaScript", async () => {
    const { wasm } = await import(join(folder, "src", "kernel.generated.ts"));
    const scalar = vi.fn(() => 0);
    simd(wasm, undefined, 0.25, 1.5, 1)(scalar, [])(N, unit, 1, 0, new Float64Array(N), 1, 0);
    expect(scalar.mock.calls.length).toBeLessThan(N / 100);
  });
});
