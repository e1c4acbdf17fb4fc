/** Runs a function's syntax tree on symbols, so that its operations build a graph. */
import ts from "typescript";
import { BINARY, rare, toCondition, UNARY } from "./builtins.js";
import { Rare } from "./flow.js";
import { isMask, Node, type Term } from "./graph.js";
import { type Callable, Choice, Scope, termOf, Underivable } from "./values.js";
import type { Value, Variable } from "./values.js";

const MAX_UNROLLED = 64;

const UNSUPPORTED = "a kernel cannot hold this construct";

/** Runs `work`, and blames `node` for a failure that no part of it has been blamed for. */
function at<T>(node: ts.Node, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Underivable) error.place ??= node;
    throw error;
  }
}

function declare(name: ts.BindingName, value: Value, scope: Scope): void {
  if (ts.isIdentifier(name)) return scope.declare(name.text, value);
  for (const [i, element] of name.elements.entries()) {
    if (!ts.isBindingElement(element)) continue;
    const key = ts.isArrayBindingPattern(name)
      ? i
      : (element.propertyName ?? element.name).getText();
    declare(element.name, member(value, key, scope), scope);
  }
}

function member(owner: Value, key: Value, scope: Scope): Value {
  if (owner instanceof Choice) return scope.flow.either(owner, (each) => member(each, key, scope));
  if (owner instanceof Map && owner.has(key as string)) return owner.get(key as string);
  if (Array.isArray(owner) && key === "length") return owner.length;
  if (Array.isArray(owner) && typeof key === "number") return owner[key];
  throw new Underivable(key instanceof Node ? "its index is not a constant" : "lanes lack it");
}

export function functionOf(node: ts.FunctionLikeDeclaration, outer: Scope["find"]): Callable {
  return (flow, args) => {
    const scope = new Scope(outer, flow);
    for (const [i, { name, initializer }] of node.parameters.entries()) {
      declare(name, args[i] ?? (initializer && evaluate(initializer, scope)), scope);
    }
    const body = node.body as ts.ConciseBody;
    return ts.isBlock(body) ? execute([body], scope, () => undefined) : evaluate(body, scope);
  };
}

function listOf(items: readonly ts.Expression[], scope: Scope): Value[] {
  return items.flatMap((item) =>
    ts.isSpreadElement(item)
      ? (evaluate(item.expression, scope) as Value[])
      : [evaluate(item, scope)],
  );
}

function recordOf({ properties }: ts.ObjectLiteralExpression, scope: Scope): Value {
  const entries = properties.map((property): [string, Value] => {
    if (ts.isPropertyAssignment(property)) {
      return [property.name.getText(), evaluate(property.initializer, scope)];
    }
    if (!ts.isShorthandPropertyAssignment(property)) throw new Underivable(UNSUPPORTED);
    return [property.name.text, evaluate(property.name, scope)];
  });
  return new Map(entries);
}

/** The variable that `target` names. It must belong to the call in hand. */
function assignable(target: ts.Node, scope: Scope): Variable {
  const variable = ts.isIdentifier(target) ? scope.find(target.text) : undefined;
  if (variable && scope.variables.includes(variable)) return variable;
  throw new Underivable("it changes something outside its own function");
}

function fork(test: Value, scope: Scope, yes: () => Value, no: () => Value): Value {
  return scope.flow.fork(toCondition(test), scope.variables, yes, no);
}

function binary({ left, operatorToken, right }: ts.BinaryExpression, scope: Scope): Value {
  const operator = operatorToken.getText();
  const second = (): Value => evaluate(right, scope);
  if (operator === "=") return (assignable(left, scope).value = second());
  // A value that is cached for later calls depends on the parameters alone, and is hoisted anyway.
  if (operator === "??=") return second();
  const first = evaluate(left, scope);
  const settled = (condition: boolean) => (): Value => (isMask(termOf(first)) ? condition : first);
  if (operator === "&&") return fork(first, scope, second, settled(false));
  if (operator === "||") return fork(first, scope, settled(true), second);
  if (BINARY[operator]) return BINARY[operator](first, second());
  const compound = operator.endsWith("=") && BINARY[operator.slice(0, -1)];
  if (!compound) throw new Underivable(`lanes have no ${operator}`);
  return (assignable(left, scope).value = compound(first, second()));
}

function unary(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, scope: Scope): Value {
  const operator = ts.tokenToString(node.operator) as string;
  const before = evaluate(node.operand, scope);
  if (UNARY[operator]) return UNARY[operator](before);
  if (operator === "~") throw new Underivable("lanes have no ~");
  const after = (assignable(node.operand, scope).value = BINARY[operator[0]](before, 1));
  return ts.isPrefixUnaryExpression(node) ? after : before;
}

export function evaluate(node: ts.Expression, scope: Scope): Value {
  const of = (part: ts.Expression): Value => evaluate(part, scope);
  return at(node, () => {
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isStringLiteral(node)) return node.text;
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isIdentifier(node)) {
      // The scalar function redoes every NaN anyway.
      if (node.text === "NaN") throw new Rare();
      const variable = scope.find(node.text);
      if (!variable) throw new Underivable("lanes lack it");
      return variable.value;
    }
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return of(node.expression);
    if (ts.isBinaryExpression(node)) return binary(node, scope);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      return unary(node, scope);
    }
    if (ts.isConditionalExpression(node)) {
      const { condition, whenTrue, whenFalse } = node;
      return fork(
        of(condition),
        scope,
        () => of(whenTrue),
        () => of(whenFalse),
      );
    }
    if (ts.isCallExpression(node)) {
      const callee = of(node.expression);
      return scope.flow.call(callee, callee === rare ? [] : listOf(node.arguments, scope));
    }
    if (ts.isPropertyAccessExpression(node)) {
      return member(of(node.expression), node.name.text, scope);
    }
    if (ts.isElementAccessExpression(node)) {
      return member(of(node.expression), of(node.argumentExpression), scope);
    }
    if (ts.isArrayLiteralExpression(node)) return listOf(node.elements, scope);
    if (ts.isObjectLiteralExpression(node)) return recordOf(node, scope);
    if (ts.isArrowFunction(node)) return functionOf(node, scope.find);
    throw new Underivable(UNSUPPORTED);
  });
}

/** Each node of the tree under `root` that passes `test`, but for those in functions within it. */
function partsOf(root: ts.Node, test: (node: ts.Node) => unknown): ts.Node[] {
  const found = test(root) ? [root] : [];
  if (!ts.isFunctionLike(root))
    root.forEachChild((part) => void found.push(...partsOf(part, test)));
  return found;
}

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    return parent.left === node && /^[-+*/]?=$/.test(parent.operatorToken.getText());
  }
  const isStep = ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
  return isStep && /\+\+|--/.test(ts.tokenToString(parent.operator) as string);
}

function declareAll({ declarations }: ts.VariableDeclarationList, scope: Scope): void {
  for (const { name, initializer } of declarations) {
    declare(name, initializer && evaluate(initializer, scope), scope);
  }
}

/** Unrolls a loop for as long as its test is a constant, and leaves the rest to the kernel. */
function loop(node: ts.ForStatement | ts.WhileStatement, scope: Scope): void {
  const isFor = ts.isForStatement(node);
  const condition = isFor ? node.condition : node.expression;
  if (!condition || partsOf(node, ts.isReturnStatement).length > 0) {
    throw new Underivable("a loop may end only by its own test");
  }
  if (isFor && node.initializer) {
    if (ts.isVariableDeclarationList(node.initializer)) declareAll(node.initializer, scope);
    else evaluate(node.initializer, scope);
  }
  const test = (): Term => toCondition(evaluate(condition, scope));
  const round = (): Term => {
    execute([node.statement], scope, () => undefined);
    if (isFor && node.incrementor) evaluate(node.incrementor, scope);
    return test();
  };
  let active = test();
  for (let count = 0; active === true && count < MAX_UNROLLED; count++) active = round();
  if (active === false) return;
  const changed = partsOf(node, (part) => ts.isIdentifier(part) && isAssigned(part)).flatMap(
    (name) => scope.find(name.getText()) ?? [],
  );
  scope.flow.repeat(active, [...new Set(changed)], round);
}

/** Runs `statements` and then `next`, and gives what the function returns. */
function execute(statements: readonly ts.Statement[], scope: Scope, next: () => Value): Value {
  const [node, ...others] = statements;
  if (!node) return next();
  const rest = (): Value => execute(others, scope, next);
  if (ts.isBlock(node)) return execute(node.statements, scope.block(), rest);
  if (ts.isReturnStatement(node)) return node.expression && evaluate(node.expression, scope);
  if (ts.isIfStatement(node)) {
    // Unless a side returns, the two meet again and the rest is traced once.
    const returns = partsOf(node, ts.isReturnStatement).length > 0;
    const side = (statement?: ts.Statement) => (): Value =>
      execute(statement ? [statement] : [], scope, returns ? rest : () => undefined);
    const test = evaluate(node.expression, scope);
    const value = fork(test, scope, side(node.thenStatement), side(node.elseStatement));
    return returns ? value : rest();
  }
  at(node, () => {
    if (ts.isVariableStatement(node)) declareAll(node.declarationList, scope);
    else if (ts.isExpressionStatement(node)) evaluate(node.expression, scope);
    else if (ts.isForStatement(node) || ts.isWhileStatement(node)) loop(node, scope.block());
    else throw new Underivable(UNSUPPORTED);
  });
  return rest();
}
