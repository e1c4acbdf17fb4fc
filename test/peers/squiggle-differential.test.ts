// Compares with @quri/squiggle-lang 0.10. docs/squiggle-differences.md gives the reason for each exception.
import { readFileSync } from "node:fs";
import { reference, SquiggleError } from "@ogive/estimate-squiggle";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { PORTABLE_MODELS as MODELS } from "../support/squiggle-models.js";
import { disagreements, here, peerModule, there } from "../support/squiggle-peer.js";

const registry = (await peerModule("library/registry/index.js")).getRegistry();
const library = (await peerModule("library/index.js")).getStdLib();

// The peer reads dates in the machine's time zone.
beforeAll(() => vi.stubEnv("TZ", "UTC"));
afterAll(() => vi.unstubAllEnvs());

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("every name in the peer's library is here", () => {
  const ours = new Set(reference().flatMap(({ name, aliases }) => [name, ...aliases]));
  // A name that begins with # or a dot cannot be written in a model.
  const theirs = [...library.keys()].filter((name) => /^\w/.test(name));
  expect(theirs.length).toBeGreaterThan(293);
  expect(theirs.filter((name) => !ours.has(name))).toEqual([]);
});

/** The functions whose examples give other results here, on purpose. */
const DIFFERENT = [
  "Danger.binomial",
  "Danger.choose",
  "Danger.json",
  "Danger.jsonString",
  "Danger.now",
  "PointSet.makeContinuous",
  "PointSet.makeDiscrete",
  "PointSet.mapY",
  "PointSet.support",
];

/** The error that the peer has in these: it finds a root roughly, or integrates on a grid. */
const PEER_ERROR = { "Sym.beta": 1e-8, "Dist.klDivergence": 1e-3, "Dist.logScore": 1e-3 };

describe("the peer's own examples", () => {
  const examples = registry
    .allExamplesWithFns()
    .map(({ fn, example }) => [`${fn.nameSpace}.${fn.name}`, example.text]);

  test("are all found", () => {
    expect(examples).toHaveLength(233);
  });

  test.each(examples.filter(([name]) => !DIFFERENT.includes(name)))(
    "%s agrees",
    async (name, source) => {
      expect(await disagreements(source, PEER_ERROR[name]), source).toEqual([]);
    },
  );

  test.each(examples.filter(([name]) => DIFFERENT.includes(name)))(
    "%s runs, and its difference is documented",
    (name, source) => {
      expect(here(source).size).toBeGreaterThan(0);
      expect(read("../../docs/squiggle-differences.md")).toContain(`\`${name}`);
    },
  );
});

/** Each line of a file is a program, in which ⏎ stands for a line break. */
const programsIn = (name) =>
  read(`../data/squiggle/${name}.txt`)
    .trim()
    .split("\n")
    .map((line) => [line, line.replaceAll("⏎", "\n")]);

describe.each(["syntax", "library", "distributions"])("small programs agree: %s", (name) => {
  test.each(programsIn(name))("%s", async (_, source) => {
    expect(await disagreements(source)).toEqual([]);
  });
});

describe("both refuse", () => {
  test.each(programsIn("invalid"))("%s", async (_, source) => {
    expect(() => here(source)).toThrow(SquiggleError);
    await expect(there(source)).rejects.toThrow("Squiggle 0.10 fails");
  });
});

test.each(MODELS)("the model %s agrees", async (_, source) => {
  // Without a last line that only picks out its conclusions, all its variables are compared.
  const variables = source.replace(/\n\n(\w+|\{[\w, ]+\})\n$/, "\n");
  expect(await disagreements(variables)).toEqual([]);
});
