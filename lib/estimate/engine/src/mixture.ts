import { BLOCK } from "@ogive/core-simd/layout";
import { type Draw, drawOf, type Source } from "./draw.js";
import { kernel } from "./kernel.js";
import { keyIn, type Step, type Streams } from "./streams.js";
import { numbersOf, type Value, type ValueOf } from "./value.js";

/** A source that needs no other node, so that it can be drawn at chosen samples alone. */
export function isLeaf(node: Value): node is Source {
  return (node.kind === "source" || node.kind === "law") && numbersOf(node.args) !== undefined;
}

/** The parts that must be computed in full before the mixture. */
export function computedParts(node: Value): Value[] {
  return node.args.filter((part) => part.kind !== "constant" && !isLeaf(part));
}

const GUIDE_BITS = 8;

/** Part j takes the 31-bit integers up to `cuts[j]`. The guide starts the search (Chen and Asau 1974). */
function tablesOf(weights: readonly number[]): { cuts: Int32Array; guide: Int32Array } {
  let total = 0;
  const cuts = Int32Array.from(weights, (weight) => Math.round((total += weight) * 2 ** 31) - 1);
  cuts[cuts.length - 1] = 2 ** 31 - 1;
  const guide = new Int32Array(2 ** GUIDE_BITS);
  for (let i = 0, part = 0; i < guide.length; i++) {
    while (cuts[part] < i << (31 - GUIDE_BITS)) part++;
    guide[i] = part;
  }
  return { cuts, guide };
}

/** For each sample, the one before it that chose the same part, or −1. */
const previous = new Int32Array(BLOCK);

/** Chooses a part for each sample, writes the part's constant, and threads a list from `last`. */
function choose(
  count: number,
  cuts: Int32Array,
  guide: Int32Array,
  constants: Float64Array,
  last: Int32Array,
  out: Float64Array,
): void {
  const { integers } = kernel();
  last.fill(-1);
  for (let i = 0; i < count; i++) {
    const u = integers[i];
    let part = guide[u >> (31 - GUIDE_BITS)];
    while (u > cuts[part]) part++;
    out[i] = constants[part];
    previous[i] = last[part];
    last[part] = i;
  }
}

export function mixtureStep(node: ValueOf<"mixture">, streams: Streams): Step {
  const key = streams(node);
  const { cuts, guide } = tablesOf(node.weights);
  const constants = Float64Array.from(node.args, (x) => (x.kind === "constant" ? x.value : NaN));
  const last = new Int32Array(node.args.length);
  const drawn: [number, Draw][] = [];
  const computed: number[] = [];
  node.args.forEach((part, j) => {
    if (isLeaf(part)) drawn.push([j, drawOf(part, streams(part))]);
    else if (part.kind !== "constant") computed.push(j);
  });
  return (span, out, args) => {
    const { bits, key: current, places, output } = kernel();
    current.set(keyIn(key, span.round));
    bits(span.start, span.count);
    choose(span.count, cuts, guide, constants, last, out);
    for (let k = 0; k < computed.length; k++) {
      const samples = args[k];
      for (let i = last[computed[k]]; i >= 0; i = previous[i]) out[i] = samples[i];
    }
    for (const [part, draw] of drawn) {
      let count = 0;
      for (let i = last[part]; i >= 0; i = previous[i]) places[count++] = i;
      if (count > 0) draw(span, count, []);
      for (let i = 0; i < count; i++) out[places[i]] = output[i];
    }
  };
}
