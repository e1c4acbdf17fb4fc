// In a chain of n sums, the first term reaches the result through n steps. In a balanced tree it takes log n.
import { add, multiply, subtract, type Value } from "./value.js";
import { walk } from "./walk.js";

const groupOf = ({ kind }: Value): string => (kind === "subtract" ? "add" : kind);

function treeOf(terms: Value[], join: (a: Value, b: Value) => Value): Value {
  if (terms.length === 1) return terms[0];
  const half = terms.length >> 1;
  return join(treeOf(terms.slice(0, half), join), treeOf(terms.slice(half), join));
}

/** The same value but for rounding, with its sums and products as balanced trees. */
export function balanced(value: Value): { root: Value; originalOf(node: Value): Value } {
  const nodes = walk([value]);
  // A link is used once, by another operation of its kind.
  const links = new Map<Value, boolean>();
  for (const node of nodes) {
    for (const arg of node.args) links.set(arg, !links.has(arg) && groupOf(arg) === groupOf(node));
  }
  const copies = new Map<Value, Value>();
  const copyOf = (node: Value): Value => copies.get(node) ?? node;

  function chainAt(top: Value): Value {
    const terms: Value[] = [];
    const stack: [Value, isNegative: boolean][] = [[top, false]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [node, isNegative] = next;
      if (node === top || links.get(node)) {
        stack.push(
          [node.args[1], isNegative !== (node.kind === "subtract")],
          [node.args[0], isNegative],
        );
      } else terms.push(isNegative ? subtract(0, copyOf(node)) : copyOf(node));
    }
    return treeOf(terms, top.kind === "multiply" ? multiply : add);
  }

  for (const node of nodes) {
    if (groupOf(node) === "add" || groupOf(node) === "multiply") {
      if (!links.get(node)) copies.set(node, chainAt(node));
    } else if (node.args.some((arg) => copies.has(arg))) {
      copies.set(node, { ...node, args: node.args.map(copyOf) });
    }
  }
  const originals = new Map([...copies].map(([node, copy]) => [copy, node]));
  return { root: copyOf(value), originalOf: (node) => originals.get(node) ?? node };
}
