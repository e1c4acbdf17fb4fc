// One draw of a small expression. Planning blocks for it would cost far more than the draw.
import type { Rng } from "@ogive/random-generator";
import { exactly } from "../exact/exactly.js";
import { checkParameters, type Descriptor } from "../families/descriptor.js";
import { descriptorOf } from "../families/named.js";
import { OPERATIONS } from "../graph/operations.js";
import type { Value } from "../graph/value.js";

const MAX_NODES = 500;

const NEED_A_RUN = new Set<Value["kind"]>([
  "samples",
  "weighted",
  "given",
  "correlated",
  "randomSum",
]);

/** What is left of `room` after the nodes of a value, counted at each use. Below 0 if it does not fit. */
function roomAfter(node: Value, room: number): number {
  if (NEED_A_RUN.has(node.kind) || (node.kind === "truncate" && !exactly(node).law)) return -1;
  let left = room - 1;
  for (let i = 0; i < node.args.length && left >= 0; i++) left = roomAfter(node.args[i], left);
  return left;
}

/** An infinite quantile at 0 must not be drawn. */
const openUniform = (rng: Rng): number => rng.uniform() || Number.MIN_VALUE;

function drawFamily(descriptor: Descriptor, params: number[], rng: Rng): number {
  checkParameters(descriptor, params);
  return descriptor.draw?.(rng, ...params) ?? descriptor.invert(openUniform(rng), ...params);
}

function drawNode(node: Value, rng: Rng, drawn: Map<Value, number>): number {
  if (node.kind === "constant") return node.value;
  let x = drawn.get(node);
  if (x !== undefined) return x;
  const draw = (arg: Value): number => drawNode(arg, rng, drawn);
  if (node.kind === "mixture") {
    let rest = rng.uniform();
    x = draw(node.args.find((_, i) => (rest -= node.weights[i]) < 0) ?? node.args[0]);
  } else if (node.kind === "source") x = drawFamily(descriptorOf(node), node.args.map(draw), rng);
  else if (node.kind === "law") x = node.law.quantile(openUniform(rng));
  else if (node.kind === "truncate") {
    x = draw(node.args[0]);
    if (x < node.low || x > node.high) x = exactly(node).law?.draw(openUniform(rng)) ?? x;
  } else x = OPERATIONS[node.kind as keyof typeof OPERATIONS](...node.args.map(draw));
  drawn.set(node, x);
  return x;
}

/**
 * A new draw from `rng`, apart from the model's own streams. It is undefined for a value of over 500
 * nodes, or with a sample set, uncertain weights, a condition, a correlation, a sum of draws or a
 * truncation that is not exact: ask `samples` for one of those.
 *
 * @example
 * const x = model().to(1, 10);
 * drawOnce(subtract(x, x), { uniform: Math.random }); // => 0
 */
export function drawOnce(value: Value, rng: Rng): number | undefined {
  return roomAfter(value, MAX_NODES) < 0 ? undefined : drawNode(value, rng, new Map());
}
