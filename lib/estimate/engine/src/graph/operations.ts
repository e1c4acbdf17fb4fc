import { exp, log } from "@ogive/core-elementary";

export type Binary = "add" | "subtract" | "multiply" | "divide" | "power" | "minimum" | "maximum";
export type Unary = "exp" | "log";
export type Operation = Binary | Unary;

/** Each operation on numbers. */
export const OPERATIONS: Record<Operation, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  minimum: (a, b) => Math.min(a, b),
  maximum: (a, b) => Math.max(a, b),
  exp: (a) => exp(a),
  log: (a) => log(a),
};

export const isOperation = (kind: string): kind is Operation => Object.hasOwn(OPERATIONS, kind);
