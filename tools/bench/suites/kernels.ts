import type { Bound } from "@ogive/core-factory";
import { ours, peer } from "../load.js";
import { loopOf, printTable, race, uniforms } from "../measure.js";

const N = 200_000;

export default function kernels(): void {
  const p = uniforms(N);
  const cases: [string, string, Float64Array, number[]][] = [
    ["special/erfinv", "math/base/special/erfinv", p.map((u) => 2 * u - 1), []],
    ["dists/normal/pdf", "stats/base/dists/normal/pdf", p.map((u) => 16 * u - 7), [1, 2]],
    ["dists/normal/cdf", "stats/base/dists/normal/cdf", p.map((u) => 16 * u - 7), [1, 2]],
    ["dists/normal/quantile", "stats/base/dists/normal/quantile", p, [1, 2]],
  ];
  const y = new Float64Array(N);
  const rows = cases.map(([path, theirs, x, params]) => {
    const f = ours<{ factory(...params: number[]): Bound }>(path).factory(...params);
    const strided = (): number => f.strided(N, x, 1, y, 1)[0];
    const [own, stdlib] = race([strided, loopOf(peer(`@stdlib/${theirs}`), x, params)], N);
    return [path, own, stdlib, stdlib / own];
  });
  printTable("Strided calls, ns a value", ["Function", "Ogive", "stdlib", "Ratio"], rows);
}
