/** A formula as a graph of operations, in which equal subexpressions are one node. */
import { type Constant, OPERATIONS, type OperationName } from "./operations.js";

/** A number or a condition: known when the kernel is derived, or worked out when it runs. */
export type Term = Constant | Node;

/** An operation, or one of the classes below. */
export type Kind = OperationName | "input" | "output" | "carried" | "loop" | "result";

let count = 0;

export class Node {
  /** A node's arguments are always older than it is. */
  readonly id: number = count++;

  constructor(
    readonly kind: Kind,
    public args: Term[],
    readonly isMask: boolean,
  ) {}
}

/** A column that the kernel reads. Unless it `varies` from row to row, it is a parameter. */
export class Input extends Node {
  constructor(
    readonly column: number,
    readonly varies: boolean,
  ) {
    super("input", [], false);
  }
}

/** A column that the kernel writes. */
export class Output extends Node {
  constructor(
    readonly column: number,
    readonly varies: boolean,
    value: Term,
  ) {
    super("output", [value], false);
  }
}

/** A variable that a loop carries from one round to the next. */
export class Carried extends Node {
  /** Its value in the next round. */
  next: Term = this;

  constructor(readonly first: Term) {
    super("carried", [], isMask(first));
  }
}

/** It runs while `active` holds in either lane. Its `args` are what it reads from outside. */
export class Loop extends Node {
  constructor(
    readonly active: Carried,
    public variables: Carried[],
  ) {
    super("loop", [], false);
  }
}

/** What a loop leaves in one of its variables. */
export class Result extends Node {
  constructor(
    readonly loop: Loop,
    readonly variable: Carried,
  ) {
    super("result", [loop], variable.isMask);
  }
}

export function isTerm(value: unknown): value is Term {
  return value instanceof Node || typeof value === "number" || typeof value === "boolean";
}

export function isMask(term: Term): boolean {
  return term instanceof Node ? term.isMask : typeof term === "boolean";
}

export function nodesIn(terms: Term[]): Node[] {
  return terms.filter((term) => term instanceof Node);
}

const shared = new Map<string, Node>();

/** The node for an operation, just as it is given. */
export function nodeFor(kind: OperationName, ...args: Term[]): Node {
  const keyOf = (arg: Term): string =>
    arg instanceof Node ? `#${arg.id}` : Object.is(arg, -0) ? "-0" : `${arg}`;
  const key = `${kind} ${args.map(keyOf)}`;
  const givesMask = kind === "select" ? isMask(args[1]) : Boolean(OPERATIONS[kind].givesMask);
  const node = shared.get(key) ?? new Node(kind, args, givesMask);
  shared.set(key, node);
  return node;
}

/** Each node that `roots` need, oldest first. */
export function reachable(roots: Term[], inputsOf = (node: Node): Term[] => node.args): Node[] {
  const found = new Set(nodesIn(roots));
  for (const node of found) for (const input of nodesIn(inputsOf(node))) found.add(input);
  return [...found].sort((a, b) => a.id - b.id);
}
