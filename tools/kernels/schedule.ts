/**
 * Cuts a graph into passes over a block of values. A whole formula is too long a chain for the
 * processor to overlap one value with the next, but a pass of a few dozen operations is not.
 */
import { Carried, Input, Loop, Node, nodesIn, Output, Result, reachable } from "./graph.js";
import type { Term } from "./graph.js";

/** In operations: the length of a pass, and the least that is worth a test to skip it. */
const PASS = 40;
const WORTH_SKIPPING = { onParameters: 16, onData: 56 };

/** One side of a select, within another. */
export interface Branch {
  condition: Node;
  holds: boolean;
  outer?: Branch;
}

export interface Pass {
  /** Whether it depends on the data, and not only on the parameters. */
  varies: boolean;
  /** It is skipped for two values of which neither takes this branch. */
  branch?: Branch;
  nodes: Node[];
}

function costOf({ kind }: Node): number {
  return kind === "loop" ? 100 : kind === "divide" || kind === "sqrt" ? 4 : 1;
}

/** Drops the variables that no result needs, and finds what each loop reads from outside. */
function closeLoops(outputs: Output[]): void {
  const inputsOf = (node: Node): Term[] => {
    if (node instanceof Carried) return [node.first, node.next];
    if (node instanceof Result) return [node.loop, node.variable];
    return node instanceof Loop ? [node.active] : node.args;
  };
  const needed = new Set(reachable(outputs, inputsOf));
  // An inner loop is older than the loop around it.
  for (const loop of needed) {
    if (!(loop instanceof Loop)) continue;
    loop.variables = loop.variables.filter((variable) => needed.has(variable));
    const ends = loop.variables.flatMap(({ first, next }) => [first, next]);
    const inner = new Set<Term>(loop.variables);
    for (const node of reachable(ends))
      if (node.args.some((arg) => inner.has(arg))) inner.add(node);
    const read = [...ends, ...nodesIn([...inner]).flatMap(({ args }) => args)];
    loop.args = [...new Set(nodesIn(read))].filter((node) => !inner.has(node));
  }
}

/** `branch` and those around it, from the outermost. */
export function nesting(branch: Branch | undefined): Branch[] {
  return branch ? [...nesting(branch.outer), branch] : [];
}

/** For each node, the innermost branch that holds all its uses. Those in `always` have none. */
function branchesOf(nodes: Node[], always: Node[]): Map<Node, Branch | undefined> {
  const homes = new Map<Node, Branch | undefined>(always.map((node) => [node, undefined]));
  const branches: Branch[] = [];
  function sideOf(outer: Branch | undefined, condition: Node, holds: boolean): Branch {
    const isSame = (other: Branch): boolean =>
      other.outer === outer && other.condition === condition && other.holds === holds;
    return branches.find(isSame) ?? branches[branches.push({ condition, holds, outer }) - 1];
  }
  for (const user of nodes.toReversed()) {
    for (const [i, arg] of user.args.entries()) {
      if (!(arg instanceof Node)) continue;
      const home = homes.get(user);
      const isSide = user.kind === "select" && i > 0;
      const use = isSide ? sideOf(home, user.args[0] as Node, i === 1) : home;
      const others = nesting(homes.has(arg) ? homes.get(arg) : use);
      homes.set(
        arg,
        nesting(use).findLast((branch) => others.includes(branch)),
      );
    }
  }
  return homes;
}

/** Oldest first, but with each condition joined to the others as soon as it is known. */
function inOrder(nodes: Node[]): Node[] {
  const times = new Map<Node, number>();
  for (const node of nodes) {
    const ready = Math.max(...nodesIn(node.args).map((arg) => times.get(arg) ?? arg.id));
    times.set(node, node.isMask && node.kind !== "select" ? ready : node.id);
  }
  return nodes.toSorted((a, b) => (times.get(a) as number) - (times.get(b) as number));
}

/** Runs of nodes that share a branch. Each comes just before the first select that needs it. */
function runsOf(nodes: Node[], always: Node[], varying: Set<Node>): Omit<Pass, "varies">[] {
  const homes = branchesOf(nodes, always);
  const isWithin = (node: Node, branch: Branch): boolean =>
    nesting(homes.get(node)).includes(branch);
  const isWorthSkipping = (branch: Branch): boolean =>
    sum(nodes.filter((node) => isWithin(node, branch))) >=
    WORTH_SKIPPING[varying.has(branch.condition) ? "onData" : "onParameters"];
  const skipped = new Set(
    [...new Set([...homes.values()].flatMap(nesting))].filter(isWorthSkipping),
  );
  const guardsOf = (node: Node): Branch[] =>
    nesting(homes.get(node)).filter((branch) => skipped.has(branch));

  const runs: Omit<Pass, "varies">[] = [];
  function place(pending: Node[], depth: number, branch?: Branch): void {
    const waiting = new Map<Branch, Node[]>();
    for (const node of pending) {
      const inner = guardsOf(node)[depth];
      if (inner) {
        waiting.set(inner, [...(waiting.get(inner) ?? []), node]);
        continue;
      }
      for (const [side, members] of waiting) {
        if (!node.args.some((arg) => members.includes(arg as Node))) continue;
        waiting.delete(side);
        place(members, depth + 1, side);
      }
      if (runs.length === 0 || runs.at(-1)?.branch !== branch) runs.push({ branch, nodes: [] });
      runs.at(-1)?.nodes.push(node);
    }
    for (const [side, members] of waiting) place(members, depth + 1, side);
  }
  place(inOrder(nodes), 0);
  return runs;
}

function sum(nodes: Node[]): number {
  return nodes.reduce((total, node) => total + costOf(node), 0);
}

/** Cuts a run into nearly equal parts, where few values cross. A loop is a part by itself. */
function cut(nodes: Node[]): Node[][] {
  const at = nodes.findIndex((node) => node instanceof Loop);
  if (at >= 0) return [...cut(nodes.slice(0, at)), [nodes[at]], ...cut(nodes.slice(at + 1))];
  const parts = Math.round(sum(nodes) / PASS);
  if (parts < 2) return nodes.length > 0 ? [nodes] : [];
  const lastUse = new Map(nodes.flatMap(({ args }, i) => args.map((arg) => [arg, i] as const)));
  const length = sum(nodes) / parts;
  const penalties = nodes.slice(0, 2 * PASS).map((_, i) => {
    const before = nodes.slice(0, i);
    const crossing = before.filter((node) => (lastUse.get(node) ?? 0) >= i).length;
    return 4 * crossing + Math.abs(sum(before) - length);
  });
  const best = penalties.indexOf(Math.min(...penalties.slice(1)), 1);
  return [nodes.slice(0, best), ...cut(nodes.slice(best))];
}

/** The passes that work out `outputs`: first those on the parameters alone, then the others. */
export function schedule(outputs: Output[]): { passes: Pass[]; varying: Set<Node> } {
  closeLoops(outputs);
  const nodes = reachable(outputs);
  const varying = new Set<Node>();
  for (const node of nodes) {
    const isGiven = node instanceof Input || node instanceof Output;
    if (isGiven ? node.varies : nodesIn(node.args).some((arg) => varying.has(arg))) {
      varying.add(node);
    }
  }
  const readLater = nodesIn([...varying].flatMap(({ args }) => args));
  const passes = [false, true].flatMap((varies) => {
    const own = nodes.filter((node) => varying.has(node) === varies);
    return runsOf(own, varies ? [] : readLater, varying).flatMap(({ branch, nodes: run }) =>
      cut(run.filter((node) => !(node instanceof Input || node instanceof Result))).map((part) => ({
        varies,
        branch,
        nodes: part,
      })),
    );
  });
  return { passes, varying };
}
