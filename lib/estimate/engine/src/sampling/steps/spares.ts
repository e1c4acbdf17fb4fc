// What truncations and conditions share: both replace some samples by spare draws.
import { exactly } from "../../exact/exactly.js";
import type { Value } from "../../graph/value.js";
import { bottomUp } from "../../graph/walk.js";
import type { Span } from "../streams.js";

/** Samples some values for a span of at most a block. The result is valid until the next call. */
export type Sampler = (span: Span) => Float64Array[];

/** The most spare draws for one block, those of nested steps included. It bounds the time. */
const MAX_SPARES = 4e6;
let sparesDrawn = 0;

/** A block of the run itself, rather than of spares, starts the count again. */
export function beginBlock({ round }: Span): void {
  if (round === 0) sparesDrawn = 0;
}

/** Counts spare draws, and says if the block may have them. */
export function mayDraw(count: number): boolean {
  return (sparesDrawn += count) <= MAX_SPARES;
}

/** How many steps that draw spares are nested here. */
const depthOf = bottomUp((node: Value, depths: number[]): number => {
  const draws = node.kind === "given" || (node.kind === "truncate" && !exactly(node).law);
  return Number(draws) + depths.reduce((a, b) => Math.max(a, b), 0);
});

/** Rejection within rejection takes exponential time, so a deep step draws no spares. */
export const isDeep = (node: Value): boolean => depthOf(node) > 2;
