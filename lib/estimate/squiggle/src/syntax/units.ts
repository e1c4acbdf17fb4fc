// Unit annotations such as `speed :: m/s`. They are checked before a model runs, wherever both sides
// of an operation have a known unit. A bare number may have any unit.
import { type Span, SquiggleError } from "../errors.js";
import type { Cursor } from "./cursor.js";
import { type Expression, type Link, type Program, type Statement, type Unit } from "./tree.js";

/** a · bⁿ */
function times(a: Unit, b: Unit, n: number): Unit {
  const product = new Map(a);
  for (const [name, power] of b) product.set(name, (product.get(name) ?? 0) + n * power);
  return new Map([...product].filter(([, power]) => power !== 0));
}

const MAX_FACTORS = 100;

/** Reads an annotation, if one comes next. */
export function parseUnit(cursor: Cursor): Unit | undefined {
  if (!cursor.accept("::")) return undefined;
  let unit: Unit = new Map();
  let sign = 1;
  do {
    const name = cursor.peek().kind === "number" ? void cursor.next() : cursor.take("name");
    const power = cursor.accept("^")
      ? (cursor.accept("-") ? -1 : 1) * Number(cursor.take("number"))
      : 1;
    if (!Number.isInteger(power) || unit.size === MAX_FACTORS) {
      const message = `a unit has whole powers, and a limit of ${MAX_FACTORS} factors`;
      throw new SquiggleError(message, cursor.previous);
    }
    if (name) unit = times(unit, new Map([[name, power]]), sign);
    sign = cursor.at("/") ? -1 : 1;
  } while (cursor.accept("*") || cursor.accept("/"));
  return unit;
}

function textOf(unit: Unit): string {
  return [...unit].map(([name, n]) => (n === 1 ? name : `${name}^${n}`)).join("*") || "1";
}

/** What is known of a value: its unit, or for a function, those of its parameters and result. */
interface Known {
  unit?: Unit;
  parameters?: (Unit | undefined)[];
  returns?: Unit;
}

interface Scope {
  names: Map<string, Known>;
  outer?: Scope;
}

function lookUp(name: string, scope?: Scope): Known {
  return scope ? (scope.names.get(name) ?? lookUp(name, scope.outer)) : {};
}

function common(a: Unit | undefined, b: Unit | undefined, span: Span): Unit | undefined {
  if (a && b && times(a, b, -1).size > 0) {
    throw new SquiggleError(`the units ${textOf(a)} and ${textOf(b)} do not agree`, span);
  }
  return a ?? b;
}

/** Pipes, pointwise operators, lists and dicts go unchecked, as in 0.10, whose models must still run. */
function ofLink(left: Known, link: Link, scope: Scope): Known {
  if (link.kind === "call") {
    left.parameters?.forEach((unit, i) => {
      if (unit && link.args[i]) common(unit, infer(link.args[i], scope).unit, link.span);
    });
    return { unit: left.returns };
  }
  if (link.kind !== "binary") return {};
  const [a, b] = [left.unit, infer(link.right, scope).unit];
  const { operator } = link;
  if (operator === "*" || operator === "/") {
    const unit = a && b && times(a, b, operator === "/" ? -1 : 1);
    return unit && unit.size <= MAX_FACTORS ? { unit } : {};
  }
  if (operator === "+" || operator === "-") return { unit: common(a, b, link.span) };
  if (/[<>=]|to/.test(operator)) common(a, b, link.span);
  return {};
}

function ofBlock(statements: Statement[], result: Expression | undefined, outer?: Scope): Known {
  const scope = { names: new Map<string, Known>(), outer };
  for (const { name, value, unit, span } of statements) {
    const known = infer(value, scope);
    scope.names.set(name, { ...known, unit: common(unit, known.unit, span) });
  }
  return result ? infer(result, scope) : {};
}

function infer(node: Expression, scope: Scope): Known {
  switch (node.kind) {
    case "name":
      return lookUp(node.name, scope);
    case "unary":
      return node.builtin === "unaryMinus" ? infer(node.operand, scope) : {};
    case "block":
      return ofBlock(node.statements, node.result, scope);
    case "chain":
      return node.links.reduce((left, link) => ofLink(left, link, scope), infer(node.first, scope));
    case "if":
      infer(node.condition, scope);
      return { unit: common(infer(node.yes, scope).unit, infer(node.no, scope).unit, node.span) };
    case "lambda": {
      const names = new Map(node.parameters.map(({ name, unit }) => [name, { unit }]));
      const returns = common(node.unit, infer(node.body, { names, outer: scope }).unit, node.span);
      return { parameters: node.parameters.map(({ unit }) => unit), returns };
    }
    default:
      return {};
  }
}

export function checkUnits({ statements, result }: Program): void {
  ofBlock(statements, result);
}
