/** JavaScript's operators and functions, and the few of the library's that are not traced. */
import { FIRST_VARIATE } from "@ogive/core-strided/columns";
import { NORMAL, UNIFORM } from "@ogive/random-sampler/recipe";
import { Rare } from "./flow.js";
import { Input, isMask, Node, type Term } from "./graph.js";
import type { OperationName } from "./operations.js";
import { all, apply } from "./simplify.js";
import { type Callable, termOf, Underivable, type Value } from "./values.js";

export function toNumber(value: Value): Term {
  const term = termOf(value);
  return isMask(term) ? apply("select", term, 1, 0) : term;
}

export function toCondition(value: Value): Term {
  if (value === undefined) return false;
  const term = termOf(value);
  return isMask(term) ? term : apply("less", 0, apply("abs", term));
}

function numeric(kind: OperationName): (...args: Value[]) => Term {
  return (...args) => apply(kind, ...args.map(toNumber));
}

function equal(a: Value, b: Value): Term {
  if (!(a instanceof Node || b instanceof Node)) return a === b;
  if (!isMask(termOf(a))) return apply("equal", termOf(a), termOf(b));
  const [mask, other] = (a instanceof Node ? [a, b] : [b, a]).map(termOf);
  if (!(other instanceof Node)) return other ? mask : apply("not", mask);
  return apply("not", apply("xor", mask, other));
}

function power(base: Value, exponent: Value): Term {
  if (typeof base === "number" && typeof exponent === "number") return base ** exponent;
  if (exponent !== 2) throw new Underivable("the only power that lanes have is 2");
  return BINARY["*"](base, base);
}

export const BINARY: Record<string, (a: Value, b: Value) => Term> = {
  "+": numeric("add"),
  "-": numeric("subtract"),
  "*": numeric("multiply"),
  "/": numeric("divide"),
  "**": power,
  "<": numeric("less"),
  "<=": numeric("atMost"),
  ">": (a, b) => BINARY["<"](b, a),
  ">=": (a, b) => BINARY["<="](b, a),
  "===": equal,
  "!==": (a, b) => apply("not", equal(a, b)),
};

export const UNARY: Record<string, (a: Value) => Term> = {
  "+": toNumber,
  "-": numeric("negate"),
  "!": (a) => apply("not", toCondition(a)),
};

function round(x: Term): Term {
  const up = apply("ceil", x);
  return apply("subtract", up, toNumber(apply("less", x, apply("subtract", up, 0.5))));
}

function sign(x: Term): Term {
  return apply("select", apply("less", 0, x), 1, apply("select", apply("less", x, 0), -1, x));
}

function ofNumbers(f: (...args: Term[]) => Term): Callable {
  return (_flow, args) => f(...args.map(toNumber));
}

/** The constants of `Math` or `Number`, and these of its functions. */
function namespace(
  real: object,
  functions: Record<string, (...args: Term[]) => Term>,
): Map<string, Value> {
  const members = Object.entries(Object.getOwnPropertyDescriptors(real));
  return new Map<string, Value>([
    ...members.flatMap(([name, { value }]): [string, number][] =>
      typeof value === "number" ? [[name, value]] : [],
    ),
    ...Object.entries(functions).map(([name, f]): [string, Value] => [name, ofNumbers(f)]),
  ]);
}

export const GLOBALS = new Map<string, Value>([
  ["Infinity", Infinity],
  ["undefined", undefined],
  [
    "Math",
    namespace(Math, {
      abs: numeric("abs"),
      sqrt: numeric("sqrt"),
      floor: numeric("floor"),
      ceil: numeric("ceil"),
      min: (...args) => args.reduce((a, b) => apply("min", a, b)),
      max: (...args) => args.reduce((a, b) => apply("max", a, b)),
      round,
      sign,
    }),
  ],
  [
    "Number",
    namespace(Number, {
      isNaN: (x) => apply("not", apply("equal", x, x)),
      isFinite: (x) => apply("less", apply("abs", x), Infinity),
      // An infinity less its floor is NaN.
      isInteger: (x) => apply("equal", apply("subtract", x, apply("floor", x)), 0),
    }),
  ],
]);

/** Adding this to a small integer leaves that in the low bits. */
const ROUNDER = 1.5 * 2 ** 52;

/** The double with these bits. */
function fromBits(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

function draw(kindOf: (args: Value[]) => Term): Callable {
  return (flow, args) => {
    const input = new Input(FIRST_VARIATE + flow.draws.length, true);
    flow.draws.push({ guard: all(flow.path), kind: kindOf(args), input });
    return input;
  };
}

/** What a sampler gets as its generator. */
export const GENERATOR = new Map<string, Value>([["uniform", draw(() => UNIFORM)]]);

/** `rare(value)`, whose argument is never traced. */
export const rare: Callable = () => {
  throw new Rare();
};

/** Each is named by its package and its name. */
export const LIBRARY: Record<string, Callable> = {
  "core/domain rare": rare,
  "core/elementary powerOfTwo": ofNumbers((k) =>
    apply("shiftLeft", apply("add", k, ROUNDER + 1023)),
  ),
  // The offset of 1024 keeps the exponent positive: there is no fast signed shift of 64 bits.
  "core/elementary exponentOf": ofNumbers((x) => {
    const moved = apply("addBits", x, fromBits((1024n << 52n) - 0x3fe6a09e00000000n));
    return apply("subtract", apply("orBits", apply("shiftRight", moved), ROUNDER), ROUNDER + 1024);
  }),
  "core/memo memoized": (_flow, [f]) => f,
  "core/factory converting": (_flow, [f]) => f,
  "core/factory formsOf": (_flow, [formula]) => formula,
  "core/factory formsFrom":
    (_flow, [prepare, variant]): Callable =>
    (flow, [x, ...params]) =>
      flow.call(flow.call(prepare, params), [x, variant]),
  "core/unary unaryOf": (_flow, [_name, formula]) => formula,
  "random/sampler drawsOf": (_flow, [_isValid, draw]) => draw,
  "random/variates normalVariate": draw(() => NORMAL),
  "random/variates cubedNormal": draw(([_rng, shape]) => termOf(shape)),
};
