// Compiles values into a list of steps over a few reused blocks, which stay in the cache.
import { constant, type Value } from "../graph/value.js";
import { postOrder } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import { BLOCK } from "./kernel/layout.js";
import { arithmeticStep } from "./steps/arithmetic.js";
import { correlatedStep } from "./steps/correlated.js";
import { givenStep } from "./steps/given.js";
import { computedParts, isLeaf, mixtureStep } from "./steps/mixture.js";
import { randomSumStep } from "./steps/random-sum.js";
import { sourceStep } from "./steps/source.js";
import type { Sampler } from "./steps/spares.js";
import { resamples, truncationStep } from "./steps/truncation.js";
import { weightedStep } from "./steps/weighted.js";
import type { Span, Step, Streams } from "./streams.js";

/** Takes the samples of some values together, a block at a time. */
export interface Reader {
  args: readonly Value[];
  /** The blocks begin at the index `start`, and are valid until it returns. */
  read(blocks: Float64Array[], start: number): void;
}

/** Computes the samples of a span, and hands them to the readers. */
export type Plan = (span: Span) => void;

/** Samples that have been computed already, from index 0. */
export interface Columns {
  get(node: Value): Float64Array | undefined;
}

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

/** Samples values for a step that needs more of them than its own block. It is planned on first use. */
export function samplerOf(args: readonly Value[], streams: Streams): Sampler {
  let run: Plan | undefined;
  let spares: Float64Array[] = [];
  let offset = 0;
  const read: Reader["read"] = (blocks, start) =>
    blocks.forEach((block, i) => spares[i].set(block, start - offset));
  return (span) => {
    if (!run) spares = args.map(() => new Float64Array(BLOCK));
    run ??= plan([{ args, read }], streams);
    offset = span.start;
    run(span);
    return spares;
  };
}

const STANDARD = [constant(0), constant(1)];

export function stepOf(node: Value, streams: Streams): Step {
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
      return truncationStep(node, streams(node), samplerOf(node.args, streams));
    case "weighted":
      return weightedStep(streams(node));
    case "given":
      return givenStep(node, streams, samplerOf(node.args, streams));
    case "randomSum":
      return randomSumStep(node, streams, samplerOf(node.args.slice(1), streams));
    case "group":
      return () => {};
    case "score":
      return sourceStep(
        { ...node, kind: "source", family: "normal", args: STANDARD },
        streams(node),
      );
    case "correlated":
      return correlatedStep(node, streams, samplerOf(node.args.slice(1), streams));
    default:
      return arithmeticStep(node.kind, node.args);
  }
}

/** The values that must be computed before this one. */
export function inputsOf(node: Value): readonly Value[] {
  if (node.kind === "samples" || node.kind === "score" || isLeaf(node)) return [];
  if (node.kind === "correlated") return node.args.slice(0, 1);
  return node.kind === "mixture" ? computedParts(node) : node.args;
}

/** How each kind of node is computed. */
export interface Rules {
  inputsOf: typeof inputsOf;
  stepOf: typeof stepOf;
}

type Task = Value | Reader;

/**
 * @param readers - who wants which samples. Each reads as soon as its values are computed.
 * @param streams - the seed's streams
 * @param known - nodes to read rather than compute
 * @param longest - the longest span that will be asked for, if that is less than a block
 * @param rules - for other draws than the plain ones. Spare draws are always plain.
 */
export function plan(
  readers: readonly Reader[],
  streams: Streams,
  known?: Columns,
  longest: number = BLOCK,
  rules: Rules = { inputsOf, stepOf },
): Plan {
  function needsOf(task: Task): readonly Value[] {
    if ("read" in task) return task.args;
    return known?.get(task) ? [] : rules.inputsOf(task);
  }
  const order = postOrder<Task>(readers, needsOf);
  const lastUser = new Map<Value, Task>();
  for (const task of order) for (const input of needsOf(task)) lastUser.set(input, task);
  const needsWholeBlocks = order.some(
    (task) =>
      "kind" in task && (task.kind === "given" || task.kind === "randomSum" || resamples(task)),
  );
  const size = needsWholeBlocks ? BLOCK : Math.min(longest, BLOCK);

  const blocks = new Map<Value, Float64Array>();
  const blockOf = (node: Value): Float64Array => blocks.get(node) as Float64Array;
  const free: Float64Array[] = [];

  /** Runs a task for a span, of whose samples those from `from` to `to` are wanted. */
  function actionOf(task: Task): (span: Span, from: number, to: number) => void {
    const args = needsOf(task).map(blockOf);
    if ("read" in task) {
      return ({ start }, from, to) =>
        task.read(
          to - from === size ? args : args.map((block) => block.subarray(from, to)),
          start + from,
        );
    }
    const out = free.pop() ?? new Float64Array(size);
    blocks.set(task, out);
    const column = known?.get(task);
    const step = column ? readStep(column) : rules.stepOf(task, streams);
    return (span) => step(span, out, args);
  }

  const actions = order.map((task) => {
    const action = actionOf(task);
    for (const input of needsOf(task)) {
      if (lastUser.get(input) === task && lastUser.delete(input)) free.push(blockOf(input));
    }
    return action;
  });

  return ({ start, count, round }) => {
    const end = start + count;
    for (let at = needsWholeBlocks ? start - (start % BLOCK) : start; at < end; at += size) {
      const span = { start: at, count: needsWholeBlocks ? size : Math.min(size, end - at), round };
      const [from, to] = [Math.max(start - at, 0), Math.min(end - at, size)];
      reportWork(blocks.size * span.count);
      for (const action of actions) action(span, from, to);
    }
  };
}
