// A mixture whose weights are uncertain. Each sample chooses a part by its own weights.
import { checkedWeights } from "../../graph/model.js";
import type { Step } from "../streams.js";
import { uniformStep } from "./source.js";

/** A weight such as 1 − p − q may be below 0 by rounding alone. */
const SLACK = 1e-12;

export function weightedStep(key: Int32Array): Step {
  const drawUniforms = uniformStep(key);
  return (span, out, args) => {
    const weights = args.slice(args.length / 2);
    drawUniforms(span, out, []);
    for (let i = 0; i < span.count; i++) {
      let total = 0;
      let least = 0;
      for (const weight of weights) {
        total += weight[i];
        least = Math.min(least, weight[i]);
      }
      if (!(total > 0 && total < Infinity && least >= -SLACK * total)) {
        const row = weights.map((weight) => weight[i]);
        checkedWeights(row.length, row);
      }
      let rest = out[i] * total;
      let part = 0;
      while (part < weights.length - 1 && (rest -= weights[part][i]) >= 0) part++;
      out[i] = args[part][i];
    }
  };
}
