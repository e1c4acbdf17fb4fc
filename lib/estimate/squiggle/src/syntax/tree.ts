import type { Span } from "../errors.js";
import type { WarningCode } from "../warnings.js";

/** Each binary operator's precedence, loosest first, and the builtin that it stands for. */
export const OPERATORS = {
  "||": [1, "or"],
  "&&": [2, "and"],
  "==": [3, "equal"],
  "!=": [3, "unequal"],
  "<": [4, "smaller"],
  "<=": [4, "smallerEq"],
  ">": [4, "larger"],
  ">=": [4, "largerEq"],
  to: [5, "to"],
  "+": [6, "add"],
  "-": [6, "subtract"],
  ".+": [6, "dotAdd"],
  ".-": [6, "dotSubtract"],
  "*": [7, "multiply"],
  "/": [7, "divide"],
  ".*": [7, "dotMultiply"],
  "./": [7, "dotDivide"],
  "^": [8, "pow"],
  ".^": [8, "dotPow"],
} as const;

export type Operator = keyof typeof OPERATORS;

/** The power of each base unit. */
export type Unit = ReadonlyMap<string, number>;

export interface Parameter {
  name: string;
  domain?: Expression;
  unit?: Unit;
}

export interface Lambda {
  kind: "lambda";
  parameters: Parameter[];
  body: Expression;
  unit?: Unit;
  span: Span;
}

/** One step that is applied to the value on its left. */
export type Link = { span: Span } & (
  | { kind: "binary"; operator: Operator; right: Expression }
  | { kind: "call"; args: Expression[]; mayMultiply: boolean }
  | { kind: "pipe"; callee: Expression; args: Expression[] }
  | { kind: "index"; key: Expression }
  | { kind: "field"; name: string }
);

export type Expression =
  | Lambda
  | ({ span: Span } & (
      | { kind: "literal"; value: number | string | boolean }
      | { kind: "name"; name: string }
      | { kind: "list"; items: Expression[] }
      | { kind: "dict"; entries: [key: Expression, value: Expression][] }
      | { kind: "block"; statements: Statement[]; result: Expression }
      | { kind: "if"; condition: Expression; yes: Expression; no: Expression }
      /** A builtin that no binding can hide: a unary operator or a duration's suffix. */
      | { kind: "unary"; builtin: string; operand: Expression }
      /** Flat rather than nested, so that a sum of any length needs no deep recursion. */
      | { kind: "chain"; first: Expression; links: Link[] }
    ));

export type ExpressionOf<K extends Expression["kind"]> = Extract<Expression, { kind: K }>;

export interface Decorator {
  name: string;
  args: Expression[];
  span: Span;
}

export interface Statement {
  name: string;
  value: Expression;
  decorators: Decorator[];
  isExported: boolean;
  unit?: Unit;
  span: Span;
}

export interface Import {
  path: string;
  name: string;
  span: Span;
}

/** A warning about the text itself. */
export type Typo = [code: WarningCode, message: string, place: Span];

export interface Program {
  imports: Import[];
  statements: Statement[];
  result?: Expression;
  typos: Typo[];
}
