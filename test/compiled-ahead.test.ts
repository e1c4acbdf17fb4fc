// `simd` and `filler` run WebAssembly that a program has compiled itself.
import { simd } from "@ogive/core-simd";
import { INPUT, OUTPUT, PARAMETERS, SKIPPED } from "@ogive/core-simd/layout";
import { filler } from "@ogive/random-filler";
import { generator } from "@ogive/random-generator";
import { compileString } from "assemblyscript/asc";
import { expect, test } from "vitest";

async function compiled(source) {
  const { binary } = await compileString(source, { runtime: "stub", initialMemory: 1 });
  return Buffer.from(binary).toString("base64");
}

test("simd runs a kernel, and the scalar function on what that skips", async () => {
  const wasm = await compiled(`export function run(count: i32): i32 {
    for (let i = 0; i < count; i++) {
      store<f64>(8 * i, load<f64>(8 * i, ${INPUT}) * load<f64>(${PARAMETERS}), ${OUTPUT});
    }
    store<i32>(${SKIPPED}, 1);
    return 1;
  }`);
  const y = [0, 0, 0];
  simd(wasm, (factor) => factor > 0)((x) => -x, [10])(3, [1, 2, 3], 1, 0, y, 1, 0);
  expect(y).toEqual([10, -2, 30]);
});

test("simd falls back on the scalar function if its module does not load", () => {
  const y = [0, 0];
  simd(btoa("no module"))((x) => -x, [])(2, [1, 2], 1, 0, y, 1, 0);
  expect(y).toEqual([-1, -2]);
});

test("filler passes the parameters, and carries the generator's state both ways", async () => {
  const wasm = await compiled(`export function run(count: i32, a: f64, b: f64): void {
    for (let i = 0; i < count; i++) {
      store<f64>(8 * i, a + b * load<i32>(${INPUT}), ${OUTPUT});
      store<i32>(${INPUT}, load<i32>(${INPUT}) + 1);
    }
  }`);
  const [rng, y] = [generator().restore([1, 1, 1, 1, 1, 1, 1, 1]), [0, 0]];
  expect(filler(wasm)(rng, [5, 10], y)).toBe(true);
  expect([y, rng.save()[0]]).toEqual([[15, 25], 3]);
});
