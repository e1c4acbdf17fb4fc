// Compiles values into a list of steps over a few reused blocks, which stay in the cache.
import { BLOCK } from "@ogive/core-simd/layout";
import type { Value } from "../graph/value.js";
import { walk } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import { arithmeticStep } from "./steps/arithmetic.js";
import { computedParts, isLeaf, mixtureStep } from "./steps/mixture.js";
import { sourceStep } from "./steps/source.js";
import { resamples, truncationStep } from "./steps/truncation.js";
import type { Span, Step, Streams } from "./streams.js";

/** Takes the samples of one root, which begin at the index `start` and are valid until it returns. */
export type Receiver = (root: Value, samples: Float64Array, start: number) => void;

/** Computes the samples of a span, and hands them over a block at a time. */
export type Plan = (span: Span, receive: Receiver) => void;

/** Samples that have been computed already, from index 0. */
export type Columns = ReadonlyMap<Value, Float64Array>;

function readStep(samples: Float64Array): Step {
  return ({ start, count }, out) => {
    for (let done = 0; done < count; ) {
      const from = (start + done) % samples.length;
      const part = samples.subarray(from, from + count - done);
      out.set(part, done);
      done += part.length;
    }
  };
}

/** Samples one value for the spare draws of a truncation. It is planned on first use. */
function spareSampler(value: Value, streams: Streams): (span: Span) => Float64Array {
  let sample: ((span: Span) => Float64Array) | undefined;
  function prepare(): (span: Span) => Float64Array {
    const [run, spares] = [plan([value], streams), new Float64Array(BLOCK)];
    return (span) => {
      run(span, (_, samples, start) => spares.set(samples, start - span.start));
      return spares;
    };
  }
  return (span) => (sample ??= prepare())(span);
}

function stepOf(node: Value, streams: Streams): Step {
  switch (node.kind) {
    case "constant":
      return ({ count }, out) => out.fill(node.value, 0, count);
    case "samples":
      return readStep(node.samples);
    case "source":
    case "law":
      return sourceStep(node, streams(node));
    case "mixture":
      return mixtureStep(node, streams);
    case "truncate":
      return truncationStep(node, streams(node), spareSampler(node.args[0], streams));
    default:
      return arithmeticStep(node.kind, node.args);
  }
}

/**
 * @param roots - the values to sample
 * @param streams - the seed's streams
 * @param known - nodes to read rather than compute
 * @param longest - the longest span that will be asked for, if that is less than a block
 */
export function plan(
  roots: readonly Value[],
  streams: Streams,
  known: Columns = new Map(),
  longest: number = BLOCK,
): Plan {
  function inputsOf(node: Value): readonly Value[] {
    if (known.has(node) || isLeaf(node)) return [];
    return node.kind === "mixture" ? computedParts(node) : node.args;
  }
  const order = walk(roots, inputsOf);
  const wanted = new Set(roots);
  const lastUser = new Map<Value, Value>();
  for (const node of order) {
    lastUser.set(node, node);
    for (const input of inputsOf(node)) lastUser.set(input, node);
  }
  const needsWholeBlocks = order.some(resamples);
  const size = needsWholeBlocks ? BLOCK : Math.min(longest, BLOCK);

  const blocks = new Map<Value, Float64Array>();
  const blockOf = (node: Value): Float64Array => blocks.get(node) as Float64Array;
  const free: Float64Array[] = [];
  const steps = order.map((node) => {
    const out = free.pop() ?? new Float64Array(size);
    blocks.set(node, out);
    const inputs = inputsOf(node);
    for (const used of new Set([...inputs, node])) {
      if (lastUser.get(used) === node) free.push(blockOf(used));
    }
    const column = known.get(node);
    const step = column ? readStep(column) : stepOf(node, streams);
    return { node, step, out, args: inputs.map(blockOf), isRoot: wanted.has(node) };
  });

  return ({ start, count, round }, receive) => {
    const end = start + count;
    for (let at = needsWholeBlocks ? start - (start % BLOCK) : start; at < end; at += size) {
      const span = { start: at, count: needsWholeBlocks ? size : Math.min(size, end - at), round };
      const [from, to] = [Math.max(start - at, 0), Math.min(end - at, size)];
      reportWork(steps.length * span.count);
      for (const { node, step, out, args, isRoot } of steps) {
        step(span, out, args);
        if (isRoot) receive(node, to - from === size ? out : out.subarray(from, to), at + from);
      }
    }
  };
}
