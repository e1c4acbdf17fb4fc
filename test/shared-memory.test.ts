// In Node each package's bundle has its own copy of the code that loads WebAssembly.
import { expect, test } from "vitest";
import { exampleParameters, packages, ROOT } from "../tools/workspace.js";
import { loadLibrary } from "./support/library.js";
import { spread } from "./support/numbers.js";
import { output } from "./support/shell.js";

/** A call that loads the package's modules, with `f` for its exports and `x` for some numbers. */
function callOf(path) {
  const [group, name, part] = path.split("/");
  if (group === "special") return "f.strided?.(x.length, x, 1, x.slice(), 1)";
  if (/^stats\/(sum|mean|variance|stdev)$/.test(path)) return "f(x)";
  if (part === "random") return `f.factory(${exampleParameters(name)}).fill(x.slice())`;
  if (/^(pdf|pmf|cdf)$/.test(part)) return `f(x.slice(0, 4), ${exampleParameters(name)})`;
  return path === "dists/beta/quantile" ? "f(long, 2, 3)" : "";
}

test("every subpath together makes one memory", () => {
  const uses = packages.flatMap(({ name, path }) =>
    [`ogive/${path}`, ...(path.startsWith("dists/normal") ? [name] : [])].map(
      (specifier) => `f = require("${specifier}"); ${callOf(path)};`,
    ),
  );
  const script = `
    const [memories, { Instance }] = [new Set(), WebAssembly];
    let f, modules = 0;
    WebAssembly.Instance = function (module, imports) {
      const instance = new Instance(module, imports);
      const memory = instance.exports.memory ?? imports.env.memory;
      if (memory) memories.add(memory), modules++;
      return instance;
    };
    const [x, long] = [200, 6000].map((n) => new Float64Array(n).map((_, i) => (i + 0.5) / n));
    ${uses.join("\n")}
    console.log(JSON.stringify([memories.size, modules]));`;
  const [memories, modules] = JSON.parse(output(process.execPath, ["-"], ROOT, { input: script }));
  expect(modules).toBeGreaterThan(150);
  expect(memories).toBe(1);
});

const [one, other] = [await loadLibrary(), await loadLibrary()];

test("two copies take turns at the kernels", () => {
  const x = spread(100);
  const [{ cdf }, { pdf }] = [one.get("dists/normal/cdf"), other.get("dists/gumbel/pdf")];
  for (const f of [cdf, pdf, cdf]) expect([...f(x, 0, 1)]).toEqual([...x].map((v) => f(v, 0, 1)));
});

test("a function that is being interpolated may interpolate another", () => {
  const x = spread(6000);
  const { quantile } = other.get("dists/beta/quantile");
  const interpolated = (f) => {
    const y = new Float64Array(x.length);
    one.get("core/piecewise").piecewise(f)(x.length, x, 1, 0, y, 1, 0);
    return y;
  };
  // The last value lies outside the table, so the function itself is called for it.
  x[x.length - 1] = 1e6;
  let inner;
  const nested = interpolated((v) => {
    if (v === 1e6) inner = quantile(x, 2, 3);
    return Math.sqrt(v + 1);
  });
  expect(String(nested)).toBe(String(interpolated((v) => Math.sqrt(v + 1))));
  expect(String(inner)).toBe(String(quantile(x, 2, 3)));
});
