// Some hosts have no WebAssembly, and a content security policy may forbid it.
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

test("where there is WebAssembly, arrays and fills use it", async () => {
  const library = await loadLibrary();
  let instances = 0;
  class Instance extends WebAssembly.Instance {
    index = instances++;
  }
  vi.stubGlobal("WebAssembly", Object.create(WebAssembly, { Instance: { value: Instance } }));
  library.get("dists/weibull/cdf").cdf(spread(1000), 2.5, 1.5);
  expect(instances).toBe(1);
  library.get("dists/weibull/random").random.factory(2.5, 1.5).fill(new Float64Array(1000));
  // One module draws the variates, and another is the family's formula.
  expect(instances).toBe(3);
});
