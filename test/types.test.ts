// What the built declarations give users' programs. Each annotation must hold.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../tools/workspace.js";

const PROGRAM = `
import { type Float64, type Vector } from "apache-arrow";
import { dists, iter, special, stats } from "ogive";

declare const row: any;
declare const column: Vector<Float64>;
declare const view: { data: Float64Array; shape: number[]; stride: number[]; offset: number };
const [xs, rows, typed] = [[1, 2], [[1, 2], [3, 4]], new Float64Array(2)];
const { cdf } = dists.normal;

const numbers: number[] = [
  1 - cdf(row.x, 0, 1),
  1 - cdf(1, row.mu, row.sigma),
  1 - cdf.factory(0, 1)(row.x),
  1 - special.erf(row.x),
  1 - special.normcdf(row.x),
  1 - dists.normal.mean(row.mu, 1),
  1 - stats.mean(row.xs),
  1 - stats.quantile(row.xs, row.p),
  1 - stats.covariance(row.xs, row.ys),
  cdf(new Date(), true, { valueOf: () => 1 }),
  stats.mean(column),
  stats.stdev(new Set([1, null, "2"])),
  stats.median(view),
  stats.ttest2(column, view).pValue,
  stats.bootstrap(xs, stats.mean).estimate,
  stats.bootstrap(typed, stats.median).estimate,
  stats.bootstrap(column, stats.skewness).estimate,
  stats.accumulator(stats.correlation).merge(stats.accumulator(stats.correlation))(1, 2),
  stats.sketch().add(typed).quantile(0.5),
];
const arrays: number[][] = [
  cdf(xs, 0, typed),
  rows.map(stats.mean),
  rows.map(stats.median),
  stats.mean(rows, { dims: [0] }),
  stats.variance(rows, { dims: [1], correction: 0 }),
  stats.quantile(rows, 0.5, { dims: [0] }),
  stats.cusum(xs),
  stats.moving(xs, stats.stdev, { window: 2 }),
  stats.moving(xs, (x) => x[0], { window: 2 }),
  stats.moving([xs, xs], stats.covariance, { window: 2 }),
  [...stats.grouped(xs, stats.mean, { groups: ["a", "b"] }).values()],
  [...iter.variance(xs, 0), ...iter.stdev(xs, { window: 2, correction: 0 })],
  [...iter.quantile(xs, 0.5, { method: 6 }), ...iter.moving(xs, stats.mad)],
];
const matrices: number[][][] = [
  cdf(rows, xs, 1),
  cdf(typed, rows, 1),
  stats.mean(rows, { dims: [0], keepdims: true }),
  stats.correlation(rows),
  stats.cusum(rows, { dim: 0 }),
];
const doubles: Float64Array[] = [
  cdf(column, 0, 1),
  cdf(view, 0, 1).data,
  stats.mean(view, { dims: [0] }).data,
  stats.moving(typed, stats.quantile.factory(0.9)),
];
`;

test("a program that uses every kind of data compiles", () => {
  const file = join(ROOT, "program.mts");
  const options = { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? PROGRAM : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});
