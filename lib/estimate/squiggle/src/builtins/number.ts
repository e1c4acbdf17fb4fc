import { SUFFIXES, scaleDecimal } from "@ogive/estimate-text";
import { Domain } from "../values/value.js";
import { constant, type Declaration, declare, on, onNumbers } from "./builtin.js";
import { numberLists } from "./number-list.js";
import { number } from "./types.js";

function unary(name: string, doc: string, example: string, f: (x: number) => number): Declaration {
  return declare(name, doc, example, onNumbers("x => Number", f));
}

function binary(
  name: string,
  doc: string,
  example: string,
  f: (a: number, b: number) => number,
): Declaration {
  return declare(`[Number.]${name}`, doc, example, onNumbers("a, b => Number", f));
}

/** Each comparison's builtin, its operator and its test. Dates and durations share them. */
export const COMPARISONS: [
  name: string,
  operator: string,
  test: (a: number, b: number) => boolean,
][] = [
  ["smaller", "<", (a, b) => a < b],
  ["smallerEq", "<=", (a, b) => a <= b],
  ["larger", ">", (a, b) => a > b],
  ["largerEq", ">=", (a, b) => a >= b],
];

/** Not by `%`, which is exact in binary and so leaves almost 0.1 from mod(1, 0.1). */
const modulo = (a: number, b: number): number => a - b * Math.floor(a / b);

const arithmetic: Declaration[] = [
  binary("add", "The operator `+`.", "2 + 3 // 5", (a, b) => a + b),
  binary("subtract", "The operator `-`.", "2 - 3 // -1", (a, b) => a - b),
  binary("multiply", "The operator `*`.", "2 * 3 // 6", (a, b) => a * b),
  binary("divide", "The operator `/`.", "3 / 2 // 1.5", (a, b) => a / b),
  binary("pow", "The operator `^`.", "2 ^ 10 // 1024", (a, b) => a ** b),
  binary("mod", "The remainder of a / b, with the sign of b.", "mod(-7, 3) // 2", modulo),
  unary("[Number.]unaryMinus", "The operator `-` before a number.", "-(2 + 3) // -5", (x) => -x),
  unary("[Number.]exp", "e to the power x.", "exp(1) // ~2.718", Math.exp),
  unary("[Number.]log", "The natural logarithm.", "log(10) // ~2.303", Math.log),
  unary("[Number.]log10", "The logarithm to base 10.", "log10(1k) // 3", Math.log10),
  unary("[Number.]log2", "The logarithm to base 2.", "log2(64) // 6", Math.log2),
  unary("[Number.]floor", "The nearest integer at or below x.", "floor(-2.5) // -3", Math.floor),
  unary("[Number.]ceil", "The nearest integer at or above x.", "ceil(2.1) // 3", Math.ceil),
  unary("[Number.]round", "The nearest integer. A half rounds up.", "round(2.5) // 3", Math.round),
  unary("[Number.]abs", "The distance from 0.", "abs(-4) // 4", Math.abs),
  declare(
    "[Number.]not",
    "The operator `!`: whether a number is 0.",
    "!0 // true",
    onNumbers("x => Boolean", (x) => x === 0),
  ),
  ...COMPARISONS.map(([name, operator, test]) =>
    declare(
      `[Number.]${name}`,
      `The operator \`${operator}\`.`,
      `1 ${operator} 2 // ${name.startsWith("smaller")}`,
      onNumbers("a, b => Boolean", test),
    ),
  ),
  declare(
    "Number.rangeDomain",
    "The numbers from min to max, as a parameter's domain.",
    "Number.rangeDomain(0, 10).max // 10",
    on("min, max => Domain", [number, number], ([min, max]) => new Domain(min, max)),
  ),
  constant(
    "Number.maxValue",
    "The largest finite number.",
    "log10(Number.maxValue) // ~308.25",
    Number.MAX_VALUE,
  ),
  constant(
    "Number.minValue",
    "The smallest number above 0.",
    "log2(Number.minValue) // -1074",
    Number.MIN_VALUE,
  ),
];

const suffixes = Object.entries(SUFFIXES).map(([suffix, power]) =>
  unary(
    `fromUnit_${suffix}`,
    `The suffix \`${suffix}\`: x times 10^${power}.`,
    `log10(1${suffix}) // ${power}`,
    (x) => (Number.isFinite(x) ? scaleDecimal(String(x), power) : x),
  ),
);

const math: Declaration[] = [
  unary("[Math.]sqrt", "The square root.", "Math.sqrt(49) // 7", Math.sqrt),
  unary(
    "Math.sin",
    "The sine of an angle in radians.",
    "Math.sin(Math.pi / 6) // ~0.500",
    Math.sin,
  ),
  unary("Math.cos", "The cosine of an angle in radians.", "Math.cos(Math.pi) // -1", Math.cos),
  unary(
    "Math.tan",
    "The tangent of an angle in radians.",
    "Math.tan(Math.pi / 4) // ~1.000",
    Math.tan,
  ),
  unary("Math.asin", "The angle in radians whose sine is x.", "Math.asin(1) // ~1.571", Math.asin),
  unary(
    "Math.acos",
    "The angle in radians whose cosine is x.",
    "Math.acos(-1) // ~3.142",
    Math.acos,
  ),
  unary(
    "Math.atan",
    "The angle in radians whose tangent is x.",
    "Math.atan(1) // ~0.785",
    Math.atan,
  ),
  constant(
    "Math.pi",
    "A circle's circumference over its diameter.",
    "Math.pi // ~3.14159",
    Math.PI,
  ),
  constant(
    "Math.tau",
    "A circle's circumference over its radius.",
    "Math.tau // ~6.28319",
    2 * Math.PI,
  ),
  constant("Math.e", "The base of natural logarithms.", "Math.e // ~2.71828", Math.E),
  constant("Math.phi", "The golden ratio.", "Math.phi // ~1.61803", (1 + Math.sqrt(5)) / 2),
  constant("Math.ln2", "The natural logarithm of 2.", "Math.ln2 // ~0.69315", Math.LN2),
  constant("Math.ln10", "The natural logarithm of 10.", "Math.ln10 // ~2.30259", Math.LN10),
  constant("Math.log2e", "The logarithm of e to base 2.", "Math.log2e // ~1.44270", Math.LOG2E),
  constant("Math.log10e", "The logarithm of e to base 10.", "Math.log10e // ~0.43429", Math.LOG10E),
  constant("Math.sqrt2", "The square root of 2.", "Math.sqrt2 // ~1.41421", Math.SQRT2),
  constant("Math.sqrt1_2", "The square root of 1/2.", "Math.sqrt1_2 // ~0.70711", Math.SQRT1_2),
];

export const numerics: Declaration[] = [...arithmetic, ...numberLists, ...suffixes, ...math];
