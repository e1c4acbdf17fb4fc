// Turns normal scores into the quantiles of a marginal distribution.
import { invnorm } from "@ogive/special-invnorm/formula";
import { normcdf } from "@ogive/special-normcdf/formula";
import type { Distribution } from "../../exact/distribution.js";
import { formOf } from "../../exact/forms.js";
import type { Value } from "../../graph/value.js";
import { reportWork } from "../../interrupt.js";
import { rankOf } from "../../summary/ranks.js";
import { checkNumbers, tallyOf } from "../../summary/tally.js";
import type { Step, Streams } from "../streams.js";
import { firstSamples, poolOf } from "./pool.js";
import type { Sampler } from "./spares.js";

/** A quantile costs many draws, so scores up to `REACH` are looked up in cells, this many to a unit. */
const [REACH, PER_UNIT] = [5, 16];
const CELLS = 2 * REACH * PER_UNIT;

/** A cell's cubic is used if it misses the quantile by at most this share of the cell's rise. */
const TOLERANCE = 1e-4;

/** A quantile of a mixture takes about as long as this many draws. */
const WORK_PER_QUANTILE = 1000;

/** How many samples stand for a marginal that has no formula. */
const POOLED = 2 ** 17;

function quantileAt(law: Distribution, z: number): number {
  reportWork(WORK_PER_QUANTILE);
  return z > 0 ? -law.affine(-1, 0).quantile(normcdf(-z)) : law.quantile(normcdf(z));
}

/** Four coefficients for each cell: Hermite's cubic, or NaN where that does not fit, as at a jump. */
function cubicsOf(law: Distribution): Float64Array {
  const scoreAt = (place: number): number => place / PER_UNIT - REACH;
  const knots = Array.from({ length: CELLS + 1 }, (_, i) => {
    const z = scoreAt(i);
    const x = quantileAt(law, z);
    return { x, slope: Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / law.pdf(x) / PER_UNIT };
  });
  const cubics = new Float64Array(4 * CELLS).fill(NaN);
  for (let i = 0; i < CELLS; i++) {
    const [{ x, slope: a }, { x: next, slope: b }] = [knots[i], knots[i + 1]];
    const rise = next - x;
    const miss = x + rise / 2 + (a - b) / 8 - quantileAt(law, scoreAt(i + 0.5));
    // Steeper ends could make the cubic turn back (Fritsch and Carlson 1980).
    const fits = Math.abs(miss) <= TOLERANCE * rise && Math.max(a, b) <= 3 * rise;
    if (rise === 0) cubics.set([x, 0, 0, 0], 4 * i);
    else if (fits) cubics.set([x, a, 3 * rise - 2 * a - b, a + b - 2 * rise], 4 * i);
  }
  return cubics;
}

function byCubics(law: Distribution, cubics: Float64Array): Step {
  return ({ count }, out, [scores]) => {
    for (let i = 0; i < count; i++) {
      const place = (scores[i] + REACH) * PER_UNIT;
      const t = place - (place | 0);
      const at = 4 * (place | 0);
      const x =
        place >= 0 && place < CELLS
          ? cubics[at] + t * (cubics[at + 1] + t * (cubics[at + 2] + t * cubics[at + 3]))
          : NaN;
      out[i] = Number.isNaN(x) ? quantileAt(law, scores[i]) : x;
    }
  };
}

function byPoints({ points }: Distribution): Step {
  let below = 0;
  const places = Float64Array.from(points, ([at]) => at);
  const edges = Float64Array.from(points.slice(0, -1), ([, p]) =>
    invnorm(Math.min((below += p), 1)),
  );
  return ({ count }, out, [scores]) => {
    for (let i = 0; i < count; i++) out[i] = places[rankOf(edges, scores[i], false)];
  };
}

/** @param sample - samples the marginal */
export function correlatedStep(node: Value, streams: Streams, sample: Sampler): Step {
  const [, marginal] = node.args;
  const law = formOf(marginal).distribution;
  if (law?.pieces.length === 0) return byPoints(law);
  if (law)
    return byCubics(
      law,
      poolOf(node, streams, () => cubicsOf(law)),
    );
  function sorted(): Float64Array {
    const [samples] = firstSamples([marginal], sample, POOLED);
    checkNumbers(tallyOf(samples));
    return samples.sort();
  }
  return ({ count }, out, [scores]) => {
    const pool = poolOf(marginal, streams, sorted);
    for (let i = 0; i < count; i++)
      out[i] = pool[Math.min(Math.floor(normcdf(scores[i]) * pool.length), pool.length - 1)];
  };
}
