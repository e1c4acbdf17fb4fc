// Values as release 3be42d6 saved them, each with the samples that it drew at the indices 1020 to 1027.
import { readFileSync } from "node:fs";
import { deserialize, estimator, samples } from "@ogive/estimate-engine";
import { expect, test } from "vitest";

const lines = readFileSync(new URL("data/3be42d6.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each(lines.map((line) => JSON.parse(line)))("$name keeps its draws", ({ saved, drawn }) => {
  const [value] = deserialize(saved);
  const near = drawn.map((x) => expect.closeTo(x, 11));
  expect([...samples(value, 1028, { seed: 5 }).slice(1020)]).toEqual(near);
  expect([...estimator({ samples: 1028, seed: 5 }).samples(value, 1028).slice(1020)]).toEqual(near);
});
