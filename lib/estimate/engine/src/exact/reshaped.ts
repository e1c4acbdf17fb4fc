// Known distributions that stay known when they are cut into cells, and the cells moved or dropped.
import { OPERATIONS, type Rounding } from "../graph/operations.js";
import type { Region } from "../graph/region.js";
import { certain, type Form, isCertain, opaque, withDistribution } from "./algebra.js";
import { type Cell, Distribution, MAX_EXACT_PARTS } from "./distribution.js";

/** Each piece may be cut at every integer. */
const MAX_ROUNDED_PIECES = 8;

function rebuilt(x: Form, cells: Cell[] | undefined, partOf: (cell: Cell) => Distribution): Form {
  const weights = cells?.map(({ weight }) => weight);
  const whole = cells && weights && Distribution.mixture(weights, cells.map(partOf));
  return whole ? withDistribution(x.dependence, whole) : opaque(x);
}

export function folded(x: Form): Form {
  if (isCertain(x)) return certain(Math.abs(x.shift));
  if (x.distribution && x.distribution.quantile(0) >= 0) return x;
  return rebuilt(x, x.distribution?.cells([0]), ({ part, inside }) =>
    part.affine(inside < 0 ? -1 : 1, 0),
  );
}

/** Where rounding steps, as far out as probabilities do not underflow, if that is few enough places. */
function stepsOf(kind: Rounding, { pieces }: Distribution): number[] | undefined {
  if (pieces.length > MAX_ROUNDED_PIECES) return undefined;
  const endOf = (sign: number): number =>
    Math.min(...pieces.map(([piece]) => piece.affine(sign, 0).quantile(1e-300)));
  const [low, high] = [Math.floor(endOf(1)), -endOf(-1)];
  if (!(high - low < MAX_EXACT_PARTS)) return undefined;
  return Array.from({ length: high - low + 1 }, (_, i) => low + i + (kind === "round" ? 0.5 : 0));
}

export function rounded(kind: Rounding, x: Form): Form {
  const cuts = x.distribution && stepsOf(kind, x.distribution);
  const ends = cuts?.length ? [cuts[0] - 0.5, cuts[cuts.length - 1] + 0.5] : [];
  return rebuilt(x, cuts && x.distribution?.cells(cuts), ({ inside, part }) => {
    const at = part.hasPoints ? inside : Math.min(Math.max(inside, ends[0]), ends[1]);
    return Distribution.of(OPERATIONS[kind](at) + 0);
  });
}

/** `x`, given that it lies in a region. */
export function within({ cuts, holds }: Region, x: Form): Form {
  const cells = x.distribution?.cells(cuts).filter(({ inside }) => holds(inside));
  return rebuilt(x, cells, ({ part }) => part);
}
