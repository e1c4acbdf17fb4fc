// A count with too many possible values to list still has its family's formulas.
import { descriptorOf } from "../families/named.js";
import { numbersOf, type Value } from "../graph/value.js";
import { massBetween } from "./conditioned.js";
import { type Cell, edgesOf } from "./distribution.js";

/** A law on the whole numbers. */
export interface Count {
  cdf(x: number): number;
  quantile(p: number): number;
  cells(cuts: readonly number[]): Omit<Cell, "part">[];
}

/** Undefined unless the value is a discrete family with fixed parameters, or has one as its marginal. */
export function countOf(node: Value): Count | undefined {
  if (node.kind === "correlated") return countOf(node.args[1]);
  if (node.kind !== "source") return undefined;
  const [{ family }, params] = [descriptorOf(node), numbersOf(node.args)];
  if (!(family.isDiscrete && params)) return undefined;
  const cdf = (x: number): number => family.cdf(x, ...params);
  const sf = (x: number): number => family.sf(x, ...params);
  return {
    cdf,
    quantile: (p) => family.quantile(p, ...params),
    cells(cuts) {
      // Each cell has the integers above one edge, up to the next. A whole cut is a cell of its own.
      const edges = edgesOf(cuts.flatMap((x) => [Math.ceil(x) - 1, Math.floor(x)]));
      return edges.slice(1).map((edge, i) => ({
        weight: massBetween({ cdf, sf }, edges[i], edge),
        inside: Math.min(edge, Number.MAX_VALUE),
      }));
    },
  };
}
