import { numbersOf, type Value, type ValueOf } from "../../graph/value.js";
import { copyBlock, kernel } from "../kernel/kernel.js";
import { GUIDE_BITS } from "../kernel/layout.js";
import { keyIn, type Step, type Streams } from "../streams.js";
import { type Draw, drawOf, type Source } from "./source.js";

/** A source that needs no other node, so that it can be drawn at chosen samples alone. */
export function isLeaf(node: Value): node is Source {
  return (node.kind === "source" || node.kind === "law") && numbersOf(node.args) !== undefined;
}

/** The parts that must be computed in full before the mixture. */
export function computedParts(node: Value): Value[] {
  return node.args.filter((part) => part.kind !== "constant" && !isLeaf(part));
}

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

/** The cuts of the mixture whose tables the kernel holds. */
let loaded: Int32Array | undefined;

export function mixtureStep(node: ValueOf<"mixture">, streams: Streams): Step {
  const key = streams(node);
  const { cuts, guide } = tablesOf(node.weights);
  const constants = Float64Array.from(node.args, (x) => (x.kind === "constant" ? x.value : NaN));
  // A cell of the guide is settled if it lies within one part, and that is a constant.
  const settled = Float64Array.from(guide, (part, i) =>
    cuts[part] >= (i + 1) * 2 ** (31 - GUIDE_BITS) - 1 ? constants[part] : NaN,
  );
  const drawn: { part: number; draw: Draw }[] = [];
  const computed: number[] = [];
  node.args.forEach((value, part) => {
    if (isLeaf(value)) drawn.push({ part, draw: drawOf(value, streams(value)) });
    else if (value.kind !== "constant") computed.push(part);
  });
  const k = kernel();
  return (span, out, args) => {
    k.key.set(keyIn(key, span.round));
    if (loaded !== cuts) {
      k.cuts.set((loaded = cuts));
      k.guide.set(guide);
      k.constants.set(constants);
      k.settled.set(settled);
    }
    k.last.fill(-1, 0, cuts.length);
    // Samples are settled 32 at a time.
    k.hashBits(span.start, 32 * Math.ceil(span.count / 32));
    k.choose(span.count);
    computed.forEach((part, i) => {
      copyBlock(args[i], k.first, span.count);
      k.pick(part);
    });
    for (const { part, draw } of drawn) {
      const count = k.gather(part);
      if (count === 0) continue;
      draw(span, count, []);
      k.scatter(count);
    }
    copyBlock(k.mixed, out, span.count);
  };
}
