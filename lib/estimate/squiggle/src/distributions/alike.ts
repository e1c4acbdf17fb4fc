import { exactly, type Value as Node, walk } from "@ogive/estimate-engine";
import { symbolOf } from "./symbol.js";

/** Whether a value is a number, or a mixture of numbers. */
export function isPlain(node: Node): boolean {
  return walk([node]).every(({ kind }) => kind === "constant" || kind === "mixture");
}

/** Weights are scaled to a sum of 1, which rounds them. */
const rounded = (weight: number): string => weight.toPrecision(14);

/** The same number for nodes that are built alike from their own sources. A mixture's parts have no order. */
function recipesOf(roots: Node[]): unknown[] {
  const numbers = new Map<unknown, number>();
  const recipes = new Map<Node, number>();
  function describe(node: Node): unknown {
    const args = node.args.map((arg) => recipes.get(arg));
    if (node.kind === "samples") return node.samples;
    if (node.kind === "law") return node.law;
    if (node.kind === "truncate") return `${args} from ${node.low} to ${node.high}`;
    if (node.kind !== "mixture")
      return symbolOf(node) ?? `${"family" in node ? node.family : node.kind} ${args}`;
    return `mixture ${args.map((arg, i) => `${arg}: ${rounded(node.weights[i])}`).sort()}`;
  }
  for (const node of walk(roots)) {
    const description = describe(node);
    if (!numbers.has(description)) numbers.set(description, numbers.size);
    recipes.set(node, numbers.get(description) as number);
  }
  return roots.map((root) => recipes.get(root));
}

/** @param isFresh - whether they are drawn afresh at each use, so that only their distributions count */
export function areAlike(a: Node, b: Node, isFresh: boolean): boolean {
  const [x, y] = [exactly(a).law, exactly(b).law];
  if (x && y && isPlain(a) && isPlain(b)) {
    const [mine, theirs] = [x, y].map(
      ({ points }) => `${points.map(([at, p]) => [at, rounded(p)])}`,
    );
    return mine === theirs;
  }
  // A recipe does not show which sources are shared, but an exact deviation does.
  if (!(isFresh && x && y && rounded(x.stdev) === rounded(y.stdev))) return false;
  const [first, second] = recipesOf([a, b]);
  return first === second;
}
