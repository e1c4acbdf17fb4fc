import {
  divide,
  exactly,
  type Model,
  model,
  multiply,
  type Operand,
  type Value,
} from "@ogive/estimate-engine";
import { negated, show, type Tree } from "./tree.js";

/** A model in its simplest form. */
export interface Reduction {
  /** The reduced model, as Squiggle. */
  squiggleString: string;
  /** The mean and deviation of the logarithm. This and the next two are null unless it is one lognormal. */
  lognormalParameters: [mu: number, sigma: number] | null;
  /** The 90% interval to two digits, as `low to high`. */
  shortGuesstimateString: string | null;
  array90CI: [low: number, high: number] | null;
}

type Rule = (tree: Tree) => Tree | undefined;

function leafOf(value: Value): Tree {
  const params = exactly(value).lognormal;
  if (params) return { kind: "lognormal", value, params };
  if (value.kind === "constant" && value.value > 0 && value.value < Infinity) {
    return { kind: "number", number: value.value };
  }
  throw new RangeError("a product is too large or too small for a number");
}

/** An interval or a call of lognormal whose arguments are numbers, as a lognormal. */
function source({ to, lognormal }: Model, tree: Tree): Tree | undefined {
  if (tree.kind !== "to" && !(tree.kind === "call" && tree.name === "lognormal")) return undefined;
  if (tree.args.length !== 2) throw new TypeError("lognormal takes two numbers: mu and sigma");
  const [a, b] = tree.args;
  if (a.kind !== "number" || b.kind !== "number") return undefined;
  if (tree.kind === "call") return leafOf(lognormal(a.number, b.number));
  if (a.number === b.number) return a;
  const value = to(a.number, b.number);
  return a.number > 0 ? leafOf(value) : undefined;
}

function factorOf(tree: Tree): Operand | undefined {
  if (tree.kind === "lognormal") return tree.value;
  return tree.kind === "number" && tree.number > 0 ? tree.number : undefined;
}

/** A chain of products and quotients with one more factor, merged into the last that it has. */
function merged(chain: Tree, factor: Operand, divides: boolean): Tree | undefined {
  const own = factorOf(chain);
  if (own) return leafOf((divides ? divide : multiply)(own, factor));
  if (chain.kind !== "*" && chain.kind !== "/") return undefined;
  const [left, right] = chain.args;
  const last = merged(right, factor, divides !== (chain.kind === "/"));
  if (last) return { ...chain, args: [left, last] };
  const rest = merged(left, factor, divides);
  return rest && { ...chain, args: [rest, right] };
}

function product(tree: Tree): Tree | undefined {
  if (tree.kind === "negate" && tree.args[0].kind === "number") return negated(tree.args[0]);
  if (tree.kind !== "*" && tree.kind !== "/") return undefined;
  const [left, right] = tree.args;
  if (tree.kind === "/" && right.kind === "number" && right.number === 0)
    throw new RangeError("division by 0");
  const factor = factorOf(right);
  return factor ? merged(left, factor, tree.kind === "/") : undefined;
}

/** Applies a rule wherever it fits, innermost and leftmost first. It changes `trees` in place. */
function rewrite(trees: Tree[], rule: Rule, onChange?: () => void): void {
  for (let i = 0; i < trees.length; i++) {
    const tree = trees[i];
    if ("args" in tree) rewrite(tree.args, rule, onChange);
    const simpler = rule(tree);
    if (!simpler) continue;
    trees[i] = simpler;
    onChange?.();
  }
}

const twoDecimals = (x: number): string => x.toFixed(2).replace("-0.00", "0.00");

function derivedFrom(tree: Tree): Omit<Reduction, "squiggleString"> {
  const factor = factorOf(tree);
  const { law, lognormal } = factor ? exactly(factor) : {};
  if (!law) return { lognormalParameters: null, shortGuesstimateString: null, array90CI: null };
  const array90CI: [number, number] = [law.quantile(0.05), law.quantile(0.95)];
  return {
    // A number is a lognormal with no spread.
    lognormalParameters: lognormal ?? [Math.log(law.mean), 0],
    shortGuesstimateString: array90CI.map((x) => Number(x.toPrecision(2))).join(" to "),
    array90CI,
  };
}

export function reduce(tree: Tree, print: (step: string) => void): Reduction {
  const sources = model();
  const root = [tree];
  const step = (mark: string): void => print(`\t${mark} ${show(root[0], twoDecimals)}`);
  rewrite(root, (each) => source(sources, each));
  step("=");
  rewrite(
    root,
    (each) => product(each) ?? source(sources, each),
    () => step("->"),
  );
  return { squiggleString: show(root[0], String), ...derivedFrom(root[0]) };
}
