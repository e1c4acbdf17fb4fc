// The build's kernel deriver, on formulas that the library does not have.
import { join } from "node:path";
import { kernelLoop, kernelOf } from "@ogive/core-strided/kernel";
import { expect, test } from "vitest";
import { attach } from "../tools/kernels/attach.js";
import { LIB } from "../tools/workspace.js";

const HEAD = `import { formsOf } from "@ogive/core-factory"; import { rare } from "@ogive/core-domain";`;

function derived(formula) {
  const source = `${HEAD}\nexport const f: Forms<[x: number, a: number]> = formsOf(${formula});`;
  return attach(join(LIB, "special", "erf", "src", "new.ts"), source).functions[0];
}

/** The kernel's results, with -99 where it leaves a value to the scalar function. */
function run(formula, x, a) {
  const y = Array(x.length).fill(0);
  const loop = kernelLoop(kernelOf(derived(formula).program), () => -99, [a], expect.unreachable);
  loop(x.length, x, 1, 0, y, 1, 0);
  return y;
}

test.each([
  ["(x, a) => (x < 2 ? a * x : x - a)", [10, -8, -7]],
  ["(x, a) => (x === 2 ? rare(0) : x + a)", [11, -99, 13]],
  ["(x, a) => (x === 2 ? 0 / 0 : x + a)", [11, -99, 13]],
  ["(x, a) => { let y = a; if (x > 1) y += x; return y; }", [10, 12, 13]],
  ["(x, a) => { let y = 0; for (let k = 0; k < x; k++) y += a; return y; }", [10, 20, 30]],
  [
    "(x, a) => { const [f, g] = [(y) => -y, (y) => a * y]; return (x > 2 ? f : g)(x); }",
    [10, 20, -3],
  ],
])("derives %s", (formula, want) => {
  expect(run(formula, [1, 2, 3], 10)).toEqual(want);
});

test.each([
  ["(x, a) => Math.cosh(a * x)", /new\.ts:2: `Math\.cosh`: lanes lack it/],
  ["(x, a) => [1, 2][x] + a", /its index is not a constant/],
  ["(x, a) => x % a", /lanes have no %/],
  ["(x, a) => { for (;;) if (x > a) return x; }", /a loop may end only by its own test/],
])("names what keeps %s scalar", (formula, cause) => {
  expect(derived(formula)).toMatchObject({ obstacle: expect.stringMatching(cause) });
});
