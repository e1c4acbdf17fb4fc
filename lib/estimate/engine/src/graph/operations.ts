import { exp, log } from "@ogive/core-elementary";

/** An operation that gives 1 or 0 by the order of two values. */
export type Comparison = "less" | "lessOrEqual";
/** An operation that gives a whole number. */
export type Rounding = "floor" | "ceil" | "round";
/** An operation that gives a number from two numbers. */
type Arithmetic = "add" | "subtract" | "multiply" | "divide" | "power" | "minimum" | "maximum";
/** A trigonometric function or its inverse, in radians. */
type Trigonometric = "sin" | "cos" | "tan" | "asin" | "acos" | "atan";
/** An operation on two values. */
export type Binary = Arithmetic | Comparison | "and" | "or";
/** An operation on one value. */
export type Unary = "exp" | "log" | "sqrt" | "abs" | Rounding | Trigonometric | "not";
/** The name of an operation on values. */
export type Operation = Binary | Unary | "choose";

/** Each operation on numbers. A truth is 1 or 0, or NaN where it compares what is no number. */
export const OPERATIONS: Record<Operation, (...args: number[]) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  minimum: (a, b) => Math.min(a, b),
  maximum: (a, b) => Math.max(a, b),
  exp: (a) => exp(a),
  log: (a) => log(a),
  sqrt: Math.sqrt,
  abs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  less: (a, b) => (a < b ? 1 : a >= b ? 0 : NaN),
  lessOrEqual: (a, b) => (a <= b ? 1 : a > b ? 0 : NaN),
  and: (a, b) => Math.min(a, b),
  or: (a, b) => Math.max(a, b),
  not: (a) => 1 - a,
  choose: (truth, yes, no) => (truth === 1 ? yes : truth === 0 ? no : NaN),
};

export const isOperation = (kind: string): kind is Operation => Object.hasOwn(OPERATIONS, kind);

export const isComparison = (kind: string): kind is Comparison =>
  kind === "less" || kind === "lessOrEqual";

export const isLogic = (kind: string): kind is "and" | "or" | "not" =>
  kind === "and" || kind === "or" || kind === "not";

export const isRounding = (kind: string): kind is Rounding =>
  kind === "floor" || kind === "ceil" || kind === "round";
