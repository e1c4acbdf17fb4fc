// Values as JSON-safe data: a list of nodes that name their arguments by index.
import { isCount } from "@ogive/core-domain";
import type { Family } from "@ogive/random-family";
import type { Law } from "../families/law.js";
import { checkedWeights, sourceOf, sourceThrough } from "./model.js";
import { isLogic, isOperation, OPERATIONS } from "./operations.js";
import { isTruth } from "./truth.js";
import { constant, fromSamples, type SetNotes, type Value } from "./value.js";
import { walk } from "./walk.js";

/** What JSON would lose is written as a string: "NaN", "Infinity", "-Infinity" or "-0". */
export type SavedNumber = number | string;

/** One value of a saved graph. Its `args` are the places of earlier nodes. */
export interface SavedNode {
  kind: Value["kind"];
  args: number[];
  /** A constant's value, samples, a mixture's weights, a truncation's bounds, or a law's percentiles. */
  numbers?: SavedNumber[];
  id?: number;
  family?: string;
  law?: unknown;
  reuses?: true;
  paired?: true;
  means?: SavedNumber[];
  stdevs?: SavedNumber[];
  warning?: string;
  /** Unlike `args`, these may be later nodes. */
  guides?: number[];
}

/** A graph of values as JSON. Its `roots` are the places in `nodes` of the saved values. */
export interface Saved {
  nodes: SavedNode[];
  roots: number[];
}

/** A number as JSON can hold it. */
export function saveNumber(x: number): SavedNumber {
  if (Object.is(x, -0)) return "-0";
  return Number.isFinite(x) ? x : String(x);
}

/** The inverse of `saveNumber`. */
export function loadNumber(x: SavedNumber): number {
  if (typeof x === "number" || saveNumber(Number(x)) === x) return Number(x);
  throw new TypeError(`${JSON.stringify(x)} is not a number`);
}

function refuseLaw(): never {
  throw new TypeError("a value from fromLaw needs a function that converts its law");
}

/**
 * Values as data that JSON can hold. A node that is used twice is stored once, so sources stay shared.
 *
 * @param values - the values to save together
 * @param saveLaw - turns the law of a `fromLaw` source into data
 * @example
 * const x = model().to(1, 10);
 * const [a, b] = deserialize(JSON.parse(JSON.stringify(serialize([x, add(x, 1)]))));
 * estimate(subtract(b, a)).stdev; // => 0
 */
export function serialize(
  values: readonly Value[],
  saveLaw: (law: Law) => unknown = refuseLaw,
): Saved {
  const guides = walk(values).flatMap((node) => (node.kind === "samples" && node.guides) || []);
  const order = walk([...values, ...guides]);
  const indices = new Map(order.map((node, i) => [node, i]));
  const indexOf = (node: Value): number => indices.get(node) as number;
  const nodes = order.map((node) => {
    const saved: SavedNode = { kind: node.kind, args: node.args.map(indexOf) };
    if ("id" in node) saved.id = node.id;
    if (node.kind === "source") saved.family = node.family;
    if (node.kind === "law" && node.percentiles) {
      const { min, max, levels, values } = node.percentiles;
      saved.numbers = [min, max, ...levels, ...values].map(saveNumber);
    } else if (node.kind === "law") saved.law = saveLaw(node.law);
    if (node.kind === "constant") saved.numbers = [saveNumber(node.value)];
    if (node.kind === "samples") {
      saved.numbers = Array.from(node.samples, saveNumber);
      if (node.paired) saved.paired = true;
      if (node.means) saved.means = node.means.map(saveNumber);
      if (node.stdevs) saved.stdevs = node.stdevs.map(saveNumber);
      if (node.warning) saved.warning = node.warning;
      if (node.guides) saved.guides = node.guides.map(indexOf);
    }
    if (node.kind === "mixture") saved.numbers = [...node.weights];
    if (node.kind === "truncate") saved.numbers = [node.low, node.high].map(saveNumber);
    if (node.kind === "truncate" && node.reuses) saved.reuses = true;
    return saved;
  });
  return { nodes, roots: values.map(indexOf) };
}

function loadNotes({ paired, means, stdevs, warning }: SavedNode): SetNotes {
  const moments = means &&
    stdevs && { means: means.map(loadNumber), stdevs: stdevs.map(loadNumber) };
  return {
    ...(paired && { paired: true }),
    ...moments,
    ...(warning && { warning: String(warning) }),
  };
}

function loadNode(
  saved: SavedNode,
  args: Value[],
  loadLaw: (data: unknown) => Law,
  families: readonly Family[],
): Value {
  const { kind, id = NaN, family } = saved;
  const numbers = (saved.numbers ?? []).map(loadNumber);
  const has = (argCount: number, numberCount: number): boolean =>
    args.length === argCount && numbers.length === numberCount;
  const [first, second] = numbers;
  if (kind === "constant" && has(0, 1)) return constant(first);
  if (kind === "samples" && args.length === 0)
    return { ...fromSamples(numbers), ...loadNotes(saved) };
  const truths = isLogic(kind) ? args : kind === "choose" ? args.slice(0, 1) : [];
  if (isOperation(kind) && has(OPERATIONS[kind].length, 0) && truths.every(isTruth))
    return { kind, args };
  if (kind === "given" && has(2, 0) && isTruth(args[1])) return { kind, args };
  if (kind === "correlated" && has(2, 0)) return { kind, args };
  if (isCount(id) && id < 2 ** 32) {
    if (kind === "law" && has(0, 0)) return { kind, id, law: loadLaw(saved.law), args };
    if (kind === "law" && args.length === 0) {
      const middle = 1 + numbers.length / 2;
      const [levels, values] = [numbers.slice(2, middle), numbers.slice(middle)];
      return sourceThrough({ min: first, max: second, levels, values }, id);
    }
    if (kind === "randomSum" && has(2, 0)) return { kind, id, args };
    if (kind === "group" && has(0, 0)) return { kind, id, args };
    if (kind === "score" && has(1, 0) && args[0].kind === "group") return { kind, id, args };
    if (kind === "weighted" && args.length > 0 && args.length % 2 === 0) return { kind, id, args };
    if (kind === "truncate" && has(1, 2) && first <= second) {
      return { kind, id, low: first, high: second, args, ...(saved.reuses && { reuses: true }) };
    }
    if (kind === "source" && family) {
      return sourceOf(families.find(({ familyName }) => familyName === family) ?? family, id, args);
    }
    if (kind === "mixture") {
      const [share] = checkedWeights(args.length, numbers);
      if (Math.abs(share - first) <= 1e-9 * first) return { kind, id, weights: numbers, args };
    }
  }
  throw new TypeError(`it is no valid node of the kind ${JSON.stringify(kind)}`);
}

/**
 * Restores what `serialize` saved, with the same draws. Damaged data throws a TypeError. To use the
 * values beside another model's, pass them through that model's `copy`.
 *
 * @param saved - the data
 * @param loadLaw - the inverse of `saveLaw`
 * @param families - those that sources were given as classes
 */
export function deserialize(
  saved: Saved,
  loadLaw: (data: unknown) => Law = refuseLaw,
  families: readonly Family[] = [],
): Value[] {
  const nodes: Value[] = [];
  function nodeAt(index: number): Value {
    if (isCount(index) && index < nodes.length) return nodes[index];
    throw new TypeError(`there is no earlier node ${index}`);
  }
  try {
    for (const node of saved.nodes)
      nodes.push(loadNode(node, node.args.map(nodeAt), loadLaw, families));
    saved.nodes.forEach(({ guides }, i) => {
      if (guides) Object.assign(nodes[i], { guides: guides.map(nodeAt) });
    });
    return saved.roots.map(nodeAt);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new TypeError(`the saved values are damaged at node ${nodes.length}: ${reason}`, {
      cause,
    });
  }
}
