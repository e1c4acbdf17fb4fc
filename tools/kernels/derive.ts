/** From a function in the source to its kernel: trace and simplify, schedule, emit. */
import { FIRST_ARGUMENT, FIRST_KIND, MAX_VARIATES, RESULT } from "@ogive/core-strided/columns";
import { GENERATOR, toNumber } from "./builtins.js";
import { emit } from "./emit.js";
import { LaneFlow, Rare } from "./flow.js";
import { Input, type Node, Output, reachable } from "./graph.js";
import { schedule } from "./schedule.js";
import { all, apply } from "./simplify.js";
import { Underivable, type Value } from "./values.js";

/** For each variate that a sampler draws, its kind, or 0 if these parameters do not need it. */
function recipeOf({ draws }: LaneFlow): Output[] {
  const kinds = draws.map(({ guard, kind }) => apply("select", guard, kind, 0));
  const varies = (node: Node): boolean =>
    node instanceof Input ? node.varies : node.kind === "carried" || node.kind === "loop";
  if (reachable(kinds).some(varies)) {
    throw new Underivable("what it draws depends on what it has drawn");
  }
  if (draws.length > MAX_VARIATES) throw new Underivable("it draws too many variates");
  return kinds.map((kind, i) => new Output(FIRST_KIND + i, false, kind));
}

/**
 * The program for `f`, a function of the data and `count` parameters. A sampler takes a generator
 * in place of the data.
 */
export function derive(f: Value, count: number, isSampler: boolean): string {
  const params = Array.from({ length: count }, (_, i) => new Input(FIRST_ARGUMENT + 1 + i, false));
  const flow = new LaneFlow();
  let value: Value;
  try {
    value = flow.call(f, [isSampler ? GENERATOR : new Input(FIRST_ARGUMENT, true), ...params]);
  } catch (error) {
    throw error instanceof Rare ? new Underivable("every branch of it is rare") : error;
  }
  // All ones is a NaN.
  const unusual = apply("not", all(flow.usual));
  const result = unusual === false ? toNumber(value) : apply("orBits", toNumber(value), unusual);
  const { passes, varying } = schedule([new Output(RESULT, true, result), ...recipeOf(flow)]);
  return emit(passes, varying, isSampler ? FIRST_KIND + MAX_VARIATES : FIRST_ARGUMENT + 1 + count);
}
