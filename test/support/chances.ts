import { expect } from "vitest";

/** Each outcome is within 4.5 standard errors of its chance, and there is no other. */
export function expectChances(draw, chances, runs = 12_000) {
  const counts = {};
  for (const outcome of Array.from({ length: runs }, () => draw().join(""))) {
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort());
  for (const [outcome, p] of Object.entries(chances)) {
    expect(Math.abs(counts[outcome] / runs - p)).toBeLessThan(
      4.5 * Math.sqrt((p * (1 - p)) / runs),
    );
  }
}

export const evenly = (list) =>
  Object.fromEntries(list.map((outcome) => [outcome, 1 / list.length]));
