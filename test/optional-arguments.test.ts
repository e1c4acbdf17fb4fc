// The arguments that stdlib allows after the usual ones. Expected values are from mpmath.
import { describe, expect, test } from "vitest";
import { loadLibrary, relativeError } from "./support/library.js";

const library = await loadLibrary();
const from = (...paths) => Object.assign({}, ...paths.map((path) => library.get(path)));
const special = from(
  ..."gammainc betainc gammaincinv betaincinv".split(" ").map((name) => `special/${name}`),
);

test.each([
  ["gammainc", [7, 5, false], 19.84820141083029],
  ["gammainc", [7, 5, false, true], 4.1517985891697125],
  ["gammainc", [1, 1000, false], 0.00036824732024510294],
  ["gammainc", [1, 1e15, false], 3.678794411714427e-16],
  ["gammainc", [100, 175, false], 4.877240190818552e304],
  ["gammainc", [2000, 200, false, true], 2.2987672564663628e-212],
  ["gammainc", [800, 20, false, true], 5.414391944021478e-293],
  ["gammainc", [0.01, 150, false], 6.600769361847836e-303],
  ["gammainc", [2, 1e-20, false, true], 0.04890051070806112],
  ["gammainc", [0, 200, false], 0],
  ["gammainc", [300, 200, false], Infinity],
  ["gammainc", [-1, 2, false], NaN],
  ["betainc", [0.5, 2, 2, false], 1 / 12],
  ["betainc", [0.25, 0.5, 0.5, false], Math.PI / 3],
  ["betainc", [0.3, 200, 300, false], 1.7304796214458354e-153],
  ["betainc", [0.5, 2, 300, false, true], 8.209004576522222e-94],
  ["betainc", [0.5, 1e-300, 80, false, true], 2.0430224609110924e-26],
  ["betainc", [2, 1, 1, false], NaN],
])("%s%j is not regularized", (name, args, want) => {
  expect(relativeError(special[name](...args), want)).toBeLessThan(1e-12);
});

describe.each([
  ["gammainc", "gammaincc", [2], [true, true]],
  ["betainc", "betaincc", [2, 3], [undefined, 1]],
  ["gammaincinv", "gammainccinv", [2], [true]],
  ["betaincinv", "betainccinv", [2, 3], [true]],
])("%s", (name, upperName, params, flags) => {
  const [f, upper, xs] = [special[name], special[upperName], [0.1, 0.4]];

  test("takes the upper tail by a flag, in every form", () => {
    const want = upper(xs, ...params);
    expect(xs.map((x) => f(x, ...params, ...flags))).toEqual(want);
    expect(f(xs, ...params, ...flags)).toEqual(want);
    expect(f.factory(...params, ...flags).strided(2, xs, 1, [0, 0], 1)).toEqual(want);
  });

  test("takes no flag from map", () => {
    const lasts = [1, 2, 3];
    const first = [0.1, ...params.slice(0, -1)];
    expect(lasts.map(f.bind(null, ...first))).toEqual(f(...first, lasts));
  });
});
