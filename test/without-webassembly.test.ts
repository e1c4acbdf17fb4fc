// Some hosts have no WebAssembly, and a content security policy may forbid it. Some get SIMD wrong.
import { afterEach, expect, test, vi } from "vitest";
import { families } from "./support/families.js";
import { loadLibrary } from "./support/library.js";
import { spread } from "./support/numbers.js";

// Each copy of the library keeps what it found when it first looked for WebAssembly.
const [withIt, withoutIt] = [await loadLibrary(), await loadLibrary()];
afterEach(() => vi.unstubAllGlobals());

test.each(families)("$name gives the same results", ({ name, example, discrete }) => {
  const length = /studentized-range|noncentral-t/.test(name) ? 40 : 6000;
  function results(library) {
    const take = (part) => library.get(`dists/${name}/${part}`)[part];
    const draws = take("random")
      .factory(...example, { seed: 2 })
      .fill(new Float64Array(length));
    return [
      draws,
      take(discrete ? "pmf" : "pdf")(draws, ...example),
      take("cdf")(draws, ...example),
      take("quantile")(spread(length), ...example),
    ].map(String);
  }
  const fast = results(withIt);
  vi.stubGlobal("WebAssembly", undefined);
  expect(results(withoutIt)).toEqual(fast);
});

/** Results from each kind of module: a kernel, variates, sums, an interpolant and the engine's. */
function fromEveryModule(library) {
  const x = spread(6000);
  const { add, estimate, model } = library.get("estimate/engine");
  const { to } = model();
  return [
    library.get("dists/weibull/cdf").cdf(x, 2.5, 1.5),
    library.get("dists/gamma/random").random.factory(2.5, 1, { seed: 1 }).fill(x.slice()),
    library.get("stats/variance").variance(x),
    library.get("dists/beta/quantile").quantile(x, 2, 3),
    estimate(add(to(1, 10), to(2, 3))).quantile(0.9),
  ].map(String);
}

test("where the probe's answer is wrong, no other module is loaded, and the results stay", async () => {
  const [expected, library] = [fromEveryModule(withIt), await loadLibrary()];
  let instances = 0;
  // As in WebKit's bug 258302, the vector has lost its second lane: the probe gives 0² + 1.
  function Instance() {
    instances++;
    return { exports: { run: () => 1 } };
  }
  vi.stubGlobal("WebAssembly", Object.create(WebAssembly, { Instance: { value: Instance } }));
  expect(fromEveryModule(library)).toEqual(expected);
  expect(instances).toBe(1);
});

test("where there is WebAssembly, arrays and fills use it", async () => {
  const library = await loadLibrary();
  let instances = 0;
  class Instance extends WebAssembly.Instance {
    index = instances++;
  }
  vi.stubGlobal("WebAssembly", Object.create(WebAssembly, { Instance: { value: Instance } }));
  library.get("dists/weibull/cdf").cdf(spread(1000), 2.5, 1.5);
  // The first is the probe.
  expect(instances).toBe(2);
  library.get("dists/weibull/random").random.factory(2.5, 1.5).fill(new Float64Array(1000));
  // One module draws the variates, and another is the family's formula.
  expect(instances).toBe(4);
  fromEveryModule(library);
  // The gamma's formula, the sums, the interpolant, and the engine's loops and its exp.
  expect(instances).toBe(9);
});
