import { withLog } from "./inference.js";
import type { Significance } from "./result.js";

/**
 * The share of samples that are as extreme as the data. The data count as one more sample, which
 * makes the level exact (Phipson and Smyth 2010).
 *
 * @param drawIsAsExtreme - draws a sample under the null hypothesis, and judges it
 */
export function simulatedSignificance(
  samples: number,
  drawIsAsExtreme: () => boolean,
): Significance {
  let asExtreme = 1;
  for (let i = 0; i < samples; i++) if (drawIsAsExtreme()) asExtreme++;
  return withLog(asExtreme / (samples + 1));
}
