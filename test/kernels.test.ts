// A kernel must give the bits of the scalar function that it was derived from.
import { join } from "node:path";
import { expand, wordsIn } from "@ogive/core-strided/expand";
import { kernelLoop, kernelOf } from "@ogive/core-strided/kernel";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import loadWabt from "wabt";
import { withKernels } from "../tools/build/kernels.js";
import { decode, VOCABULARY } from "../tools/kernels/encode.js";
import { listing } from "../tools/kernels/listing.js";
import { packages, read } from "../tools/workspace.js";
import { families, parameterSets } from "./support/families.js";
import { loadLibrary, SEEDED } from "./support/library.js";
import { hostile, spread } from "./support/numbers.js";

const library = await loadLibrary();

const derived = packages
  .filter(({ path }) => /^special\/|^dists\/.+\/(pdf|pmf|cdf|quantile|mgf)$/.test(path))
  .map(async ({ path, folder }) => {
    const file = join(folder, "src", "index.ts");
    const family = families.find(({ name }) => path.startsWith(`dists/${name}/`));
    const { default: main, ...named } = library.get(path);
    return (await withKernels(file, read(file))).functions.map((found) => {
      return { ...found, path, family, f: named[found.name] ?? main };
    });
  });
const functions = (await Promise.all(derived)).flat();

const [unit, odd] = [spread(1501), fc.sample(hostile, { ...SEEDED, numRuns: 1500 })];

/** Inputs cost more than the functions do, so each is made once. */
const made = new Map();
const once = (key, make) => made.get(key) ?? made.set(key, make()).get(key);

/** The `k`th argument at many positions: hostile at half of them, and otherwise `usual`. */
function oddColumn(usual, k) {
  const mixed = fc.oneof(hostile, fc.constant(undefined));
  const column = once(k, () => fc.sample(mixed, { seed: SEEDED.seed + k, numRuns: 3000 }));
  return column.map((value) => value ?? usual);
}

/** Where users call the function: on probabilities, on the family's own values, or near 0. */
function usualData({ name, family }, params) {
  if (!family || /quantile|isf/.test(name)) return unit;
  return name === "mgf"
    ? unit.map((u) => (u - 0.5) / 100)
    : once(`${family.name} ${params}`, () => family.functions.quantile(unit, ...params));
}

const usualParameters = ({ family, args }) =>
  family ? parameterSets(family) : [[2.5, 3.75].slice(0, args.length - 1)];

/** The first few rows of `columns` at which `y` is not what `f` gives. */
function differences(y, f, columns) {
  const wrong = [];
  for (let i = 0; i < y.length && wrong.length < 3; i++) {
    const row = columns.map((column) => (typeof column === "number" ? column : column[i]));
    if (!Object.is(y[i], f(...row))) wrong.push(row);
  }
  return wrong;
}

describe.each(functions.filter(({ program }) => program))("$path $name", (entry) => {
  const { f, program, args } = entry;
  const kernel = kernelOf(program);
  function run(scalar, x, params) {
    const y = new Float64Array(x.length);
    kernelLoop(kernel, scalar, params, () => expect.unreachable())(x.length, x, 1, 0, y, 1, 0);
    return y;
  }
  // What `kernelLoop` passes after the last argument would be a limit for normcdf.
  const scalar = (...row) => f(...row.slice(0, args.length));

  test("gives the scalar function's bits, on usual and on hostile numbers", () => {
    for (const params of usualParameters(entry)) {
      const x = Float64Array.from([
        ...usualData(entry, params),
        ...odd,
        ...unit.map((u) => 80 * (u - 0.5)),
      ]);
      expect(differences(run(scalar, x, params), f, [x, ...params])).toEqual([]);
    }
  });

  test.runIf(args.length > 1)("does so with other parameters at each position", () => {
    const [usual] = usualParameters(entry);
    const columns = [0.5, ...usual].map(oddColumn);
    const [x, ...params] = columns;
    expect(differences(run(scalar, x, params), f, columns)).toEqual([]);
  });

  test("leaves few usual values to JavaScript", () => {
    const [params] = usualParameters(entry);
    const x = usualData(entry, params).filter((value) => Number.isFinite(f(value, ...params)));
    const left = run(() => NaN, x, params).filter(Number.isNaN);
    expect(left.length).toBeLessThan(unit.length / 100);
  });
});

test("an independent assembler makes the same module from a kernel's listing", async () => {
  const { parseWat, readWasm } = await loadWabt();
  const untried = new Set(VOCABULARY);
  for (const found of functions.filter(({ program }) => program)) {
    const names = wordsIn(found.program).map((word) => [decode(word)].flat()[0]);
    if (names.filter((name) => untried.delete(name)).length === 0) continue;
    const { buffer } = parseWat(found.path, listing(found, found.program)).toBinary({});
    // A listing declares only the locals that are used, so the modules are compared without those.
    const instructionsIn = (bytes) =>
      readWasm(bytes, {})
        .toText({})
        .replace(/^ *\(local .*/m, "");
    expect(instructionsIn(buffer)).toBe(instructionsIn(expand(found.program)[0]));
  }
  expect([...untried]).toEqual([]);
});

test("only these stay scalar: what is found by a search, a quadrature, a sum or counting", () => {
  const scalar = functions.filter(({ program }) => !program).map(({ path }) => path);
  expect([...new Set(scalar)].join(" ")).toMatchInlineSnapshot(
    `"special/betainc special/betaincinv special/choose special/gammaincinv dists/arcsine/mgf dists/beta/cdf dists/beta/mgf dists/beta/quantile dists/beta-binomial/cdf dists/beta-binomial/mgf dists/beta-binomial/pmf dists/beta-binomial/quantile dists/betaprime/cdf dists/betaprime/quantile dists/binomial/cdf dists/binomial/quantile dists/chi/quantile dists/chisquare/quantile dists/erlang/quantile dists/f/cdf dists/f/quantile dists/gamma/quantile dists/gompertz/mgf dists/hypergeometric/cdf dists/hypergeometric/pmf dists/hypergeometric/quantile dists/invgamma/quantile dists/log-uniform/mgf dists/negative-binomial/cdf dists/negative-binomial/quantile dists/noncentral-beta/cdf dists/noncentral-beta/pdf dists/noncentral-beta/quantile dists/noncentral-chisquare/cdf dists/noncentral-chisquare/pdf dists/noncentral-chisquare/quantile dists/noncentral-f/cdf dists/noncentral-f/pdf dists/noncentral-f/quantile dists/noncentral-t/cdf dists/noncentral-t/pdf dists/noncentral-t/quantile dists/pert/cdf dists/pert/mgf dists/pert/quantile dists/poisson/quantile dists/signrank/cdf dists/signrank/pmf dists/signrank/quantile dists/skew-normal/cdf dists/skew-normal/quantile dists/studentized-range/cdf dists/studentized-range/pdf dists/studentized-range/quantile dists/t/quantile dists/truncated-normal/quantile dists/wald/quantile dists/weibull/mgf"`,
  );
});
