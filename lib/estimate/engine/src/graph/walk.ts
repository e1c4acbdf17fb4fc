import type { Value } from "./value.js";

/**
 * Every node under the roots, once each and after its arguments. It uses no recursion.
 *
 * @param roots - where to start
 * @param argsOf - the arguments to follow from a node; by default, all of them
 * @example
 * const x = model().to(1, 10);
 * walk([add(x, x)]).map((node) => node.kind); // => ["constant", "constant", "source", "add"]
 */
export function walk(
  roots: readonly Value[],
  argsOf: (node: Value) => readonly Value[] = (node) => node.args,
): Value[] {
  return postOrder(roots, argsOf);
}

/** Whether anything uncertain lies under both. */
export function shareSources(a: readonly Value[], b: readonly Value[]): boolean {
  const under = new Set(walk(a));
  return walk(b).some((node) => node.kind !== "constant" && under.has(node));
}

/** `walk`, for a graph of anything. */
export function postOrder<T>(roots: readonly T[], argsOf: (node: T) => readonly T[]): T[] {
  const done = new Set<T>();
  const opened = new Set<T>();
  const stack = roots.toReversed();
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    if (opened.has(node)) {
      done.add(node);
      stack.pop();
      continue;
    }
    opened.add(node);
    const args = argsOf(node);
    for (let i = args.length - 1; i >= 0; i--) if (!opened.has(args[i])) stack.push(args[i]);
  }
  return [...done];
}

/** A function of a node that is computed from its arguments' results, once and without recursion. */
export function bottomUp<T>(compute: (node: Value, args: T[]) => T): (node: Value) => T {
  const known = new WeakMap<Value, T>();
  const get = (node: Value): T => known.get(node) as T;
  const isOpen = (node: Value): boolean => !known.has(node);
  return (root) => {
    const stack = [root];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (!isOpen(node)) continue;
      const height = stack.push(node);
      for (const arg of node.args) if (isOpen(arg)) stack.push(arg);
      if (stack.length === height) known.set(node, compute(node, node.args.map(get)));
    }
    return get(root);
  };
}
