// What each release promised, checked on the build. A release is one file in data/released:
// `exported` has the names that each path offered, and `stored` has saved Squiggle values with their
// first samples.
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, ROOT, read } from "../tools/workspace.js";

const require = createRequire(join(ROOT, "package.json"));

const releases = filesUnder(join(ROOT, "test", "data", "released"))
  .filter((file) => file.endsWith(".json"))
  .map((file) => [basename(file, ".json"), JSON.parse(read(file))]);

describe.each(releases)("release %s", (_, { exported, stored }) => {
  test.each(Object.entries(exported))("%s keeps its exports", (path, names) => {
    const isMissing = (name) =>
      name.split(".").reduce((part, key) => part?.[key], require(path)) === undefined;
    expect(names.split(" ").filter(Boolean).filter(isMissing)).toEqual([]);
  });

  test.each(stored)("the stored value of $source keeps its samples", ({ data, samples }) => {
    const now = require("ogive/estimate/squiggle").deserialize(data).samples();
    const isKept = (x, i) => Math.abs(now[i] - x) <= 1e-9 * Math.abs(x);
    expect(samples.filter((x, i) => !isKept(x, i))).toEqual([]);
  });
});
