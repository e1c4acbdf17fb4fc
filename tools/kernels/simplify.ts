/** Builds the graph through rules that save operations. No rule changes a bit of any result. */
import { Node, nodeFor, type Term } from "./graph.js";
import { OPERATIONS, type OperationName } from "./operations.js";

/** The argument of `term`, if it is an operation of this kind. */
export function inside(kind: OperationName, term: Term): Term | undefined {
  return term instanceof Node && term.kind === kind ? term.args[0] : undefined;
}

/** Whether `term` is a power of two, whose reciprocal is then exact. */
function isPowerOfTwo(term: Term): term is number {
  if (typeof term !== "number") return false;
  const exponent = Math.round(Math.log2(Math.abs(term)));
  return Math.abs(exponent) < 1000 && Math.abs(term) === 2 ** exponent;
}

/** A pseudo-minimum or pseudo-maximum will do where the second operand is neither NaN nor a zero. */
function pseudo(kind: OperationName, a: Term, b: Term): Term | undefined {
  if (typeof a === "number") return pseudo(kind, b, a);
  if (typeof b === "number" && Math.abs(b) > 0) return nodeFor(kind, a, b);
  // Adding 0 turns −0 into the 0 that is greater.
  return kind === "pseudoMax" && Object.is(b, 0) ? apply("add", nodeFor(kind, a, 0), 0) : undefined;
}

type Rule = (a: Term, b: Term, c: Term) => Term | undefined;

const RULES: Partial<Record<OperationName, Rule>> = {
  add(a, b) {
    const [minusA, minusB] = [inside("negate", a), inside("negate", b)];
    if (minusB !== undefined) return apply("subtract", a, minusB);
    return minusA === undefined ? undefined : apply("subtract", b, minusA);
  },
  subtract(a, b) {
    if (Object.is(b, 0)) return a;
    if (Object.is(a, -0)) return apply("negate", b);
    const minusB = inside("negate", b);
    return minusB === undefined ? undefined : apply("add", a, minusB);
  },
  multiply(a, b) {
    if (typeof a === "number") return apply("multiply", b, a);
    if (typeof b !== "number") return undefined;
    if (Math.abs(b) === 1) return b === 1 ? a : apply("negate", a);
    const minusA = inside("negate", a);
    return minusA === undefined ? undefined : apply("multiply", minusA, -b);
  },
  divide: (a, b) => (isPowerOfTwo(b) ? apply("multiply", a, 1 / b) : undefined),
  negate: (a) => inside("negate", a),
  abs(a) {
    const signless = inside("negate", a) ?? inside("abs", a);
    return signless === undefined ? undefined : apply("abs", signless);
  },
  min: (a, b) => pseudo("pseudoMin", a, b),
  max: (a, b) => pseudo("pseudoMax", a, b),
  not: (a) => inside("not", a),
  and(a, b) {
    if (a === false || b === true || a === b) return a;
    if (b === false || a === true) return b;
    const [notA, notB] = [inside("not", a), inside("not", b)];
    if (notB !== undefined) return nodeFor("andNot", a, notB);
    return notA === undefined ? undefined : nodeFor("andNot", b, notA);
  },
  select(condition, yes, no) {
    if (condition === true || Object.is(yes, no)) return yes;
    if (condition === false) return no;
    if (yes === true && no === false) return condition;
    if (yes === false && no === true) return apply("not", condition);
    const opposite = inside("not", condition);
    return opposite === undefined ? undefined : apply("select", opposite, no, yes);
  },
};

export function apply(kind: OperationName, ...args: Term[]): Term {
  const { fold } = OPERATIONS[kind];
  if (fold && !args.some((arg) => arg instanceof Node)) return fold(...(args as [number, number]));
  return RULES[kind]?.(args[0], args[1], args[2]) ?? nodeFor(kind, ...args);
}

/** Whether all of the conditions hold. They are joined in the order in which they arise. */
export function all(conditions: Term[]): Term {
  const age = (term: Term): number => (term instanceof Node ? term.id : -1);
  return [...new Set(conditions)]
    .sort((a, b) => age(a) - age(b))
    .reduce((joined, condition) => apply("and", joined, condition), true);
}
