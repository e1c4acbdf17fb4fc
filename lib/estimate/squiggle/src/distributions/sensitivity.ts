import { sensitivity as sharesOf } from "@ogive/estimate-engine";
import type { Dist } from "./dist.js";

/** An input of a result, and how much of its uncertainty comes from there. */
export interface Influence {
  /** The name that the input's statement binds, or "" where there is none. */
  name: string;
  line: number;
  /** From 0 to 1. The shares have a sum of 1. */
  share: number;
}

/**
 * Each input's share of a result's uncertainty, largest first. The sources that one name makes on one
 * line count as one input, as do those of a loop or of a function's many calls.
 *
 * @example
 * sensitivity(run("a = 1 to 2\nb = 1 to 100\na * b").result)[0].name; // => "b"
 */
export function sensitivity(dist: Dist): Influence[] {
  const { context, node } = dist;
  const { samples, seed } = context;
  const inputs = new Map<string, Influence>();
  for (const { source, share } of dist.ask(() => sharesOf(node, { samples, seed }))) {
    const { name, line } = context.originOf(source) ?? { name: "", line: 0 };
    const key = `${line} ${name}`;
    inputs.set(key, { name, line, share: share + (inputs.get(key)?.share ?? 0) });
  }
  return [...inputs.values()].sort((a, b) => b.share - a.share);
}
