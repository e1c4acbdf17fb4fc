import type { Value } from "@ogive/estimate-engine";

export type Operator = "+" | "-" | "*" | "/" | "to" | "^";

export type Tree =
  | { kind: "number"; number: number }
  | { kind: "lognormal"; value: Value; params: [mu: number, sigma: number] }
  | { kind: "name"; name: string }
  | { kind: "call"; name: string; args: Tree[] }
  | { kind: "negate"; args: Tree[] }
  | { kind: Operator; args: Tree[] };

/** How tightly each operator binds. */
export const PRECEDENCE: Readonly<Record<Operator, number>> = {
  "+": 1,
  "-": 1,
  "*": 2,
  "/": 2,
  to: 3,
  "^": 4,
};

export const isOperator = (text: string): text is Operator => Object.hasOwn(PRECEDENCE, text);

export function negated(tree: Tree): Tree {
  return tree.kind === "number"
    ? { ...tree, number: -tree.number }
    : { kind: "negate", args: [tree] };
}

/** The text of a tree, with only the brackets that it needs. `format` writes a lognormal's parameters. */
export function show(tree: Tree, format: (x: number) => string, least = 0): string {
  switch (tree.kind) {
    case "number":
      return String(Number(tree.number.toPrecision(15)));
    case "lognormal":
      return `lognormal(${tree.params.map(format).join(", ")})`;
    case "name":
      return tree.name;
    case "call":
      return `${tree.name}(${tree.args.map((arg) => show(arg, format)).join(", ")})`;
    case "negate":
      return `-${show(tree.args[0], format, Infinity)}`;
    default: {
      const { kind, args } = tree;
      const level = PRECEDENCE[kind];
      // Squiggle itself binds `to` loosest, so brackets keep the text true in both languages.
      const [left, right] =
        kind === "to"
          ? [Infinity, Infinity]
          : kind === "^"
            ? [level + 1, level]
            : [level, level + 1];
      const text = `${show(args[0], format, left)} ${kind} ${show(args[1], format, right)}`;
      return level < least || (kind === "to" && least > 0) ? `(${text})` : text;
    }
  }
}
