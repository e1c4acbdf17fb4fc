import { expect, test } from "vitest";
import { fisherTest } from "../src/index.js";

test("a seeded simulation agrees with the exact test", () => {
  const table = [
    [3, 1, 0],
    [1, 3, 2],
    [2, 0, 4],
  ];
  const run = fisherTest.factory({ simulate: true, iterations: 2000, seed: 1 });
  const [exact, { pValue }] = [fisherTest(table).pValue, run(table)];
  expect(Math.abs(pValue - exact)).toBeLessThan(4 * Math.sqrt((exact * (1 - exact)) / 2000));
  expect(run(table).pValue).toBe(pValue);
});

test("empty rows and columns are dropped", () => {
  const { print: _, ...want } = fisherTest([
    [3, 1],
    [1, 3],
  ]);
  expect(
    fisherTest([
      [3, 0, 1],
      [0, 0, 0],
      [1, 0, 3],
    ]),
  ).toMatchObject(want);
  expect(
    fisherTest([
      [0, 28],
      [0, 12],
    ]),
  ).toMatchObject({ pValue: 1, ci: [0, Infinity] });
  expect(
    fisherTest([
      [0, 0, 0],
      [4, 5, 6],
    ]).pValue,
  ).toBe(1);
});

test("a row of huge counts makes the other multinomial", () => {
  // Of the 27 ways in which three values fall into three cells, 3 put them all in one.
  expect(
    fisherTest([
      [3, 0, 0],
      [1e14 - 3, 1e14, 1e14],
    ]).pValue,
  ).toBeCloseTo(3 / 27, 12);
});
