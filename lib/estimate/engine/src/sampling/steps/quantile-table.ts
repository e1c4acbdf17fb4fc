// A quantile costs many draws, so the quantile at a normal score is looked up in a table of cubics.
import { normcdf } from "@ogive/special-normcdf/formula";
import type { Distribution } from "../../exact/distribution.js";
import { reportWork } from "../../interrupt.js";

/** The table covers the scores up to this size, in so many cells. */
const [REACH, CELLS] = [5, 160];

/** A cell's cubic is used if it misses the quantile by at most this share of the cell's rise. */
const TOLERANCE = 1e-4;

/** Any other cell, as at a jump, has a table of its own. The last such table falls back on the quantile. */
const [INNER_CELLS, MAX_DEPTH] = [4, 7];

/** A quantile of a mixture takes about as long as this many draws. */
const WORK_PER_QUANTILE = 1000;

/** The quantile in the lower half. Point masses and one piece lie in a row, which needs no search. */
function lowerQuantileOf(law: Distribution): (p: number) => number {
  if (law.pieces.length > 1) return (p) => law.quantile(p);
  const row = law.cells(law.points.map(([at]) => at)).sort((a, b) => a.inside - b.inside);
  return (p) => {
    let [i, rest] = [0, p];
    while (rest > row[i].weight) rest -= row[i++].weight;
    return row[i].part.quantile(rest / row[i].weight);
  };
}

/** The quantile at a normal score, and the density. */
interface Marginal {
  quantileAt(z: number): number;
  pdf(x: number): number;
}

function marginalOf(law: Distribution): Marginal {
  const [lower, mirrored] = [law, law.affine(-1, 0)].map(lowerQuantileOf);
  return {
    quantileAt(z) {
      reportWork(WORK_PER_QUANTILE);
      // A point mass at 0 must not come back as −0.
      return z > 0 ? 0 - mirrored(normcdf(-z)) : lower(normcdf(z));
    },
    pdf: (x) => law.pdf(x),
  };
}

const tables = new WeakMap<Distribution, QuantileTable>();

export function tableOf(law: Distribution): QuantileTable {
  const table = tables.get(law) ?? new QuantileTable(marginalOf(law));
  tables.set(law, table);
  return table;
}

export class QuantileTable {
  /** Four coefficients of Hermite's cubic for each cell, or NaN where that does not fit. */
  private readonly cubics: Float64Array;
  private readonly inner: QuantileTable[] = [];
  private readonly perUnit: number;

  constructor(
    private readonly law: Marginal,
    private readonly from: number = -REACH,
    width: number = 2 * REACH,
    private readonly cells: number = CELLS,
    private readonly depth: number = 0,
  ) {
    this.perUnit = cells / width;
    const knots = Array.from({ length: cells + 1 }, (_, i) => {
      const z = from + i / this.perUnit;
      const x = law.quantileAt(z);
      const slope = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / law.pdf(x) / this.perUnit;
      return { x, slope };
    });
    this.cubics = new Float64Array(4 * cells).fill(NaN);
    for (let i = 0; i < cells; i++) {
      const [{ x, slope: a }, { x: next, slope: b }] = [knots[i], knots[i + 1]];
      const rise = next - x;
      const middle = rise && law.quantileAt(from + (i + 0.5) / this.perUnit);
      const isClose = Math.abs(x + rise / 2 + (a - b) / 8 - middle) <= TOLERANCE * rise;
      if (rise === 0) this.cubics.set([x, 0, 0, 0], 4 * i);
      // Steeper ends could make the cubic turn back (Fritsch and Carlson 1980).
      else if (isClose && Math.max(a, b) <= 3 * rise)
        this.cubics.set([x, a, 3 * rise - 2 * a - b, a + b - 2 * rise], 4 * i);
    }
  }

  /** Writes the quantiles at the scores from the index `start`, up to `end`. */
  fill(scores: Float64Array, out: Float64Array, start: number, end: number): void {
    const { cubics, from, perUnit, cells } = this;
    for (let i = start; i < end; i++) {
      const place = (scores[i] - from) * perUnit;
      if (!(place >= 0 && place < cells)) {
        out[i] = this.law.quantileAt(scores[i]);
        continue;
      }
      const cell = place | 0;
      const t = place - cell;
      const at = 4 * cell;
      const x = cubics[at] + t * (cubics[at + 1] + t * (cubics[at + 2] + t * cubics[at + 3]));
      if (!Number.isNaN(x)) out[i] = x;
      else if (this.depth === MAX_DEPTH) out[i] = this.law.quantileAt(scores[i]);
      else this.innerAt(cell).fill(scores, out, i, i + 1);
    }
  }

  private innerAt(cell: number): QuantileTable {
    const { law, from, perUnit, depth } = this;
    const start = from + cell / perUnit;
    return (this.inner[cell] ??= new QuantileTable(
      law,
      start,
      1 / perUnit,
      INNER_CELLS,
      depth + 1,
    ));
  }
}
