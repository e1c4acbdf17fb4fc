// Values in order, in a treap (Seidel and Aragon 1996): a search tree that random priorities keep
// balanced, so that each step takes O(log n) whatever the order of the data.
import type { Fold } from "@ogive/core-summary";
import type { Ranked } from "./quantiles.js";

/** Of a linear congruential generator. The shape of a tree changes no result, so all share it. */
let seed = 1;

/** One value, and the subtree below it. */
class Node {
  left: Node | undefined = undefined;
  right: Node | undefined = undefined;
  readonly priority = (seed = Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 2;
  /** How often the value occurs. */
  count = 1;
  /** Of the subtree: how many values it has, and the greatest count. */
  size = 1;
  greatest = 1;

  constructor(readonly value: number) {}
}

function updated(node: Node): Node {
  const { left, right, count } = node;
  node.size = (left?.size ?? 0) + count + (right?.size ?? 0);
  node.greatest = Math.max(left?.greatest ?? 0, count, right?.greatest ?? 0);
  return node;
}

/** One tree from two, where all of `low` is below all of `high`. */
function joined(low: Node | undefined, high: Node | undefined): Node | undefined {
  if (!low || !high) return low ?? high;
  if (low.priority > high.priority) low.right = joined(low.right, high);
  else high.left = joined(low, high.left);
  return updated(low.priority > high.priority ? low : high);
}

/** The tree with one more or one fewer of `value`. */
function changed(node: Node | undefined, value: number, by: 1 | -1): Node | undefined {
  if (!node) return new Node(value);
  if (value < node.value) {
    const left = (node.left = changed(node.left, value, by));
    if (!left || left.priority <= node.priority) return updated(node);
    node.left = left.right;
    left.right = updated(node);
    return updated(left);
  }
  if (value > node.value) {
    const right = (node.right = changed(node.right, value, by));
    if (!right || right.priority <= node.priority) return updated(node);
    node.right = right.left;
    right.left = updated(node);
    return updated(right);
  }
  node.count += by;
  return node.count > 0 ? updated(node) : joined(node.left, node.right);
}

/** Numbers other than NaN, any of which may occur several times. */
export class Multiset implements Ranked {
  private root: Node | undefined;

  get size(): number {
    return this.root?.size ?? 0;
  }

  add(value: number): void {
    this.root = changed(this.root, value, 1);
  }

  /** Takes out one of a value that is there. */
  remove(value: number): void {
    this.root = changed(this.root, value, -1);
  }

  at(rank: number): number {
    for (let node = this.root; node; ) {
      const before = node.left?.size ?? 0;
      if (rank < before) node = node.left;
      else if ((rank -= before + node.count) < 0) return node.value;
      else node = node.right;
    }
    return NaN;
  }

  /** The commonest value, and the least of several. */
  mode(): number {
    for (let node = this.root; node; ) {
      if (node.left?.greatest === node.greatest) node = node.left;
      else if (node.count === node.greatest) return node.value;
      else node = node.right;
    }
    return NaN;
  }

  values(): number[] {
    return Array.from({ length: this.size }, (_, rank) => this.at(rank));
  }
}

/** The fold of every order statistic, none of which has a small state. */
export const SORTED: Fold<Multiset> = {
  empty: () => new Multiset(),
  add: (set, x) => set.add(x),
  remove: (set, x) => set.remove(x),
  merge: (set, other) => other.values().forEach((x) => set.add(x)),
  columns: (set) => [set.values()],
};
