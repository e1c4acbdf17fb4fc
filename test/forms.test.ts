import { quantile } from "@ogive/dists-levy-quantile";
import { cdf } from "@ogive/dists-normal-cdf";
import { erf } from "@ogive/special-erf";
import { erfcx } from "@ogive/special-erfcx";
import { erfinv } from "@ogive/special-erfinv";
import { invnorm } from "@ogive/special-invnorm";
import { normcdf } from "@ogive/special-normcdf";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "./support/library.js";

const ARRAYS = [Array, Float64Array, Float32Array, Int32Array, Int8Array, Uint8ClampedArray];
const walk = fc.record({ stride: fc.integer({ min: -3, max: 3 }), pad: fc.nat(4) });
const offsetOf = (N, { stride, pad }) => pad + (stride < 0 ? (1 - N) * stride : 0);

describe.each([
  ["a kernel", erf],
  ["a loop", erfcx],
  ["a factory", cdf.factory(1, 2)],
])("the array forms of %s", (_, f) => {
  test("equal a naive loop, however the arrays are walked or overlap", () => {
    const call = fc.record({
      N: fc.constantFrom(1, 2, 3, 67, 1025),
      from: walk,
      to: walk,
      types: fc.tuple(fc.constantFrom(...ARRAYS), fc.constantFrom(...ARRAYS)),
      target: fc.constantFrom("other", "same", "view"),
    });
    const agrees = ({ N, from, to, types, target }) => {
      const make = () => {
        const x = types[0].from({ length: 3 * N + 6 }, (_, i) => 3 * Math.sin(i));
        if (target === "other") return [x, types[1].from(x)];
        return [x, target === "view" ? (x.subarray?.(1) ?? x) : x];
      };
      const [[x, y], [naiveX, naiveY]] = [make(), make()];
      const [offsetX, offsetY] = [offsetOf(N, from), offsetOf(N, to)];
      for (let i = 0; i < N; i++) {
        naiveY[offsetY + i * to.stride] = f(naiveX[offsetX + i * from.stride]);
      }
      expect(f.ndarray(N, x, from.stride, offsetX, y, to.stride, offsetY)).toBe(y);
      expect(y.join()).toBe(naiveY.join());
    };
    fc.assert(fc.property(call, agrees), SEEDED);
  });

  test("start a negative stride from the far end", () => {
    expect(f.strided(2, [1, 9, 2], -2, [0, 0], 1)).toEqual([f(2), f(1)]);
  });

  test("leave y alone when N is not positive", () => {
    for (const N of [0, -3]) expect(f.strided(N, [], 1, [7], 1)).toEqual([7]);
  });

  test.each([
    [[3, [1, 2], 1, 0], RangeError, /^x has length 2/],
    [[2, [1, 2], 1, -1], RangeError, /^x has/],
    [[2, [1, 2], -1, 0], RangeError, /^x has/],
    [[4, [1, 2, 3, 4], 1, 0], RangeError, /^y has length 3/],
    [[1.5, [1, 2], 1, 0], TypeError, /^N must/],
    [[NaN, [1, 2], 1, 0], TypeError, /^N must/],
    [[2, [1, 2], 0.5, 0], TypeError, /^strideX must/],
    [[2, [1, 2], 1, undefined], TypeError, /^offsetX must/],
    [[2, "12", 1, 0], TypeError, /^x must/],
    [[2, new BigInt64Array(2), 1, 0], TypeError, /^x must/],
  ])("refuse misuse %#, before writing", (args, type, message) => {
    const y = [7, 7, 7];
    expect(() => f.ndarray(...args, y, 1, 0)).toThrow(type);
    expect(() => f.ndarray(...args, y, 1, 0)).toThrow(message);
    expect(y).toEqual([7, 7, 7]);
  });
});

test("a factory with invalid parameters gives NaN", () => {
  expect(quantile.factory(0, -1).strided(2, [0.2, 0.5], 1, [0, 0], 1)).toEqual([NaN, NaN]);
});

describe("onInvalid", () => {
  test("chooses between NaN and an error that leaves y alone", () => {
    const [strict, y] = [erfinv.factory({ onInvalid: "throw" }), [7, 7]];
    expect(erfinv.factory()(2)).toBe(NaN);
    expect(() => strict(2)).toThrow(/2 is outside the domain of erfinv/);
    expect(() => strict.strided(2, [0, 2], 1, y, 1)).toThrow(RangeError);
    expect(y).toEqual([7, 7]);
  });

  test("refuses an unknown value", () => {
    expect(() => erfinv.factory({ onInvalid: "warn" })).toThrow(/^onInvalid must/);
    expect(() => erfinv.factory({ oninvalid: "throw" })).toThrow(/^unknown option "oninvalid"/);
    expect(() => erfinv.factory("throw")).toThrow(TypeError);
  });
});

describe("whole arrays", () => {
  test("keep their shape, in a new array of the documented type", () => {
    expect(invnorm([[0.5], [], [1, "0.5"]])).toEqual([[0], [], [Infinity, NaN]]);
    expect(invnorm(Float64Array.of(0.5))).toStrictEqual(Float64Array.of(0));
    expect(normcdf(Int8Array.of(0, 100))).toStrictEqual(Float32Array.of(0.5, 1));
  });

  test("pair limits, or repeat a single one", () => {
    expect(normcdf([-Infinity, 1], [Infinity, 0])).toEqual([1, NaN]);
    expect(normcdf(0, Float64Array.of(0, Infinity))).toStrictEqual(Float64Array.of(0, 0.5));
    expect(() => normcdf([1, 2], [3])).toThrow(/one length/);
  });

  test("may not hold themselves", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(() => invnorm(cycle)).toThrow(/nested at most 64/);
  });

  test("are optional for invnorm, which then describes itself", () => {
    expect(invnorm()).toMatch(/^invnorm\(y\)/);
    expect(invnorm(undefined)).toBe(NaN);
  });
});
