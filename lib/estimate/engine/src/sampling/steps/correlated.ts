// Turns normal scores into the quantiles of a marginal distribution.
import { invnorm } from "@ogive/special-invnorm/formula";
import { normcdf } from "@ogive/special-normcdf";
import type { Distribution } from "../../exact/distribution.js";
import { formOf } from "../../exact/forms.js";
import type { Value } from "../../graph/value.js";
import { rankOf } from "@ogive/core-ranking";
import { checkNumbers, tallyOf } from "../../summary/tally.js";
import type { Step, Streams } from "../streams.js";
import { firstSamples, poolOf, poolSize } from "./pool.js";
import { tableOf } from "./quantile-table.js";
import type { Sampler } from "./spares.js";

/** So many samples stand for a marginal that has no formula, or more pieces than this. */
const [POOLED, MAX_PIECES] = [2 ** 17, 16];

function byTable(law: Distribution): Step {
  const table = tableOf(law);
  return ({ count }, out, [scores]) => table.fill(scores, out, 0, count);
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
  if (law && law.pieces.length <= MAX_PIECES) return byTable(law);
  function sorted(): Float64Array {
    const [samples] = firstSamples([marginal], sample, poolSize([marginal], POOLED));
    checkNumbers(tallyOf(samples));
    return samples.sort();
  }
  return ({ count }, out, [scores]) => {
    const pool = poolOf(marginal, streams, sorted);
    normcdf.strided(count, scores, 1, out, 1);
    for (let i = 0; i < count; i++)
      out[i] = pool[Math.min(Math.floor(out[i] * pool.length), pool.length - 1)];
  };
}
