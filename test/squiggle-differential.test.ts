// Compares with @quri/squiggle-lang 0.10. docs/squiggle-differences.md gives the reason for each exception.
import { readdirSync, readFileSync } from "node:fs";
import { reference } from "@ogive/estimate-squiggle";
import { describe, expect, test } from "vitest";
import { disagreements, here, peerModule, there } from "./support/squiggle-peer.js";

const registry = (await peerModule("library/registry/index.js")).getRegistry();
const library = (await peerModule("library/index.js")).getStdLib();

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("every name in the peer's library is here", () => {
  const ours = new Set(reference().flatMap(({ name, aliases }) => [name, ...aliases]));
  // A name that begins with # or a dot cannot be written in a model.
  const theirs = [...library.keys()].filter((name) => /^\w/.test(name));
  expect(theirs.length).toBeGreaterThan(293);
  expect(theirs.filter((name) => !ours.has(name))).toEqual([]);
});

describe("the peer's own examples", () => {
  const examples = registry
    .allExamplesWithFns()
    .map(({ fn, example }) => [`${fn.nameSpace}.${fn.name}`, example.text]);

  test("are all found", () => {
    expect(examples).toHaveLength(233);
  });

  test.each(examples)("%s", async (name, source) => {
    expect(await disagreements(source), source).toEqual([]);
  });
});

describe("the long models", () => {
  const files = readdirSync(new URL("../docs/models", import.meta.url)).filter((file) =>
    file.endsWith(".squiggle"),
  );
  test.each(files)("%s", async (file) => {
    expect(await disagreements(read(`../docs/models/${file}`))).toEqual([]);
  });
});
