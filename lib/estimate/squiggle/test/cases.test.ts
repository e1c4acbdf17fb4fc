// Each case is a program, its answer from mathematics, and a relative tolerance.
import { readFileSync } from "node:fs";
import { run } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";

const cases = [
  "cases",
  "engine-cases",
  "modelling-cases",
  "more-modelling-cases",
  "rare-cases",
].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`data/${name}.json`, import.meta.url), "utf8")),
);

test.each(cases)("%s", (source, expected, tolerance) => {
  const { result } = run(source);
  if (tolerance === 0) expect(result).toBe(expected);
  else expect(Math.abs(result / expected - 1)).toBeLessThanOrEqual(tolerance);
});
