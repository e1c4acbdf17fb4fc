import { shuffle } from "@ogive/random-shuffle";
import { expect, test } from "vitest";
import { evenly, expectChances } from "../../../../test/support/chances.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);

test("gives each order the same chance", () => {
  const seeded = shuffle.factory({ seed: 1 });
  expectChances(() => seeded([..."abc"]), evenly(["abc", "acb", "bac", "bca", "cab", "cba"]));
});

test("keeps the kind of array, and copies as it is told", () => {
  const bytes = Buffer.from(range(50));
  expect(shuffle(bytes).sort((a, b) => b - a)).toEqual(Buffer.from(range(50).reverse()));
  expect([...bytes]).toEqual(range(50));
  expect(shuffle("😀😀")).toBe("😀😀");
  const rows = [{ cells: [1] }];
  expect(shuffle(rows)).not.toBe(rows);
  expect(shuffle(rows)[0]).toBe(rows[0]);
  expect(shuffle.factory({ copy: "none" })(rows)).toBe(rows);
  expect(shuffle(rows, { copy: "deep" })[0].cells).not.toBe(rows[0].cells);
});

test("refuses misuse", () => {
  expect(() => shuffle(3)).toThrow(/^x must be an array/);
  expect(() => shuffle([], { copy: true })).toThrow(/^copy must be one of/);
  expect(() => shuffle([], { seed: 1 })).toThrow(/^unknown option "seed"/);
});
