// What `sync` refuses. Each case is a few files, as if they were in the real packages.
import { join } from "node:path";
import { expect, test } from "vitest";
import { brokenRules } from "../tools/import-rules.js";
import { ROOT } from "../tools/workspace.js";

const importing = (specifier) => `import type { T } from "${specifier}";\n`;

function problemsOf(imports) {
  const sources = Object.entries(imports).map(([file, to]) => [join(ROOT, file), importing(to)]);
  return brokenRules(new Map(sources));
}

const problemsIn = (path, specifier) => problemsOf({ [`lib/${path}/src/index.ts`]: specifier });

test.each([
  ["dists/f/cdf", "@ogive/dists-beta-cdf"],
  ["dists/f/cdf", "@ogive/dists-f-support/valid"],
  ["dists/erlang/cdf", "@ogive/dists-gamma-cdf/formula"],
  ["dists/f/cdf", "@ogive/core-noncentral/tails"],
  ["dists/f/random", "@ogive/random-variates/scaled"],
  ["core/student", "@ogive/special-invnorm/formula"],
  ["estimate/threads", "node:os"],
])("%s may import %s", (path, specifier) => {
  expect(problemsIn(path, specifier)).toEqual([]);
});

test.each([
  ["dists/f/cdf", "@ogive/dists-beta-support/valid", /helper inside .* Move it to .*lib\/core/],
  ["dists/t/cdf", "@ogive/special-erfc/coefficients", /helper inside the function special\/erfc/],
  ["stats/ttest2", "@ogive/stats-ttest/student", /helper inside the function stats\/ttest/],
  ["core/student", "@ogive/special-invnorm", /later group\. Move/],
  ["core/student", "@ogive/dists-gamma-cdf/formula", /later group\. Move/],
  ["estimate/text", "../../engine/src/index.js", /by its package's name/],
  ["stats/mean", "node:fs", /Only estimate and cli may use Node/],
  ["estimate/text", "vitest", /no package of Ogive/],
])("%s may not import %s", (path, specifier, message) => {
  expect(problemsIn(path, specifier)).toEqual([expect.stringMatching(message)]);
});

test.each(["lib/core/roots/src", "tools", "docs/site"])(
  "a circle of files in %s is named",
  (at) => {
    const imports = {
      [`${at}/a.ts`]: "./b.js",
      [`${at}/b.ts`]: "./c.js",
      [`${at}/c.ts`]: "./b.js",
    };
    expect(problemsOf(imports)).toEqual([
      expect.stringContaining(`circle: ${at}/b.ts → ${at}/c.ts → ${at}/b.ts. Move what they share`),
    ]);
  },
);

test("two paths to one file are no circle", () => {
  expect(
    problemsOf({ "tools/a.ts": "./c.js", "tools/b.ts": "./c.js", "tools/c.ts": "./d.js" }),
  ).toEqual([]);
});

test("a circle of packages is named, though their files form none", () => {
  const imports = {
    "lib/core/roots/src/a.ts": "@ogive/core-tails/b",
    "lib/core/tails/src/a.ts": "@ogive/core-roots/b",
  };
  expect(problemsOf(imports)).toEqual([
    expect.stringContaining("@ogive/core-roots → @ogive/core-tails → @ogive/core-roots. Move"),
  ]);
});
