// The functions of one value, beside `exp` and `log`.
import { type Operand, unary, type Value } from "./value.js";

/** The square root. */
export const sqrt: (x: Operand) => Value = unary("sqrt");

/** The distance from 0. */
export const abs: (x: Operand) => Value = unary("abs");

/** The nearest integer at or below x. */
export const floor: (x: Operand) => Value = unary("floor");

/** The nearest integer at or above x. */
export const ceil: (x: Operand) => Value = unary("ceil");

/** The nearest integer. A half rounds up. */
export const round: (x: Operand) => Value = unary("round");

/** The sine of an angle in radians. */
export const sin: (x: Operand) => Value = unary("sin");

/** The cosine of an angle in radians. */
export const cos: (x: Operand) => Value = unary("cos");

/** The tangent of an angle in radians. */
export const tan: (x: Operand) => Value = unary("tan");

/** The angle in radians whose sine is x. */
export const asin: (x: Operand) => Value = unary("asin");

/** The angle in radians whose cosine is x. */
export const acos: (x: Operand) => Value = unary("acos");

/** The angle in radians whose tangent is x. */
export const atan: (x: Operand) => Value = unary("atan");
