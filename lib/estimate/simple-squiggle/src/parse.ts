import { cleanModel, parseNumber, quoted, rangeFault } from "@ogive/estimate-text";
import { isOperator, negated, PRECEDENCE, type Tree } from "./tree.js";

/** Each step prints the whole model, so the output grows as the square of this. */
const MAX_TOKENS = 5000;
const MAX_DEPTH = 200;

const SPACE = String.raw`\s+|(?:#|//).*|/\*[^]*?(?:\*/|$)`;
const NUMBER = String.raw`\.?\d(?:[eE][+-]\d|[\w.%])*`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.]*`;
const TOKEN = new RegExp(`(${SPACE})|(${NUMBER})|(${NAME})|.`, "gu");

interface Token {
  kind: "number" | "name" | "symbol" | "end";
  text: string;
  at: number;
  startsLine: boolean;
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let startsLine = false;
  for (const { 0: text, 1: space, 2: number, 3: name, index: at } of source.matchAll(TOKEN)) {
    if (space) {
      startsLine ||= space.includes("\n");
      continue;
    }
    if (tokens.length === MAX_TOKENS) {
      throw new RangeError(
        `the model is longer than the limit of ${MAX_TOKENS} numbers, names and symbols`,
      );
    }
    tokens.push({
      kind: number ? "number" : name && name !== "to" ? "name" : "symbol",
      text,
      at,
      startsLine,
    });
    startsLine = false;
  }
  return [...tokens, { kind: "end", text: "", at: source.trimEnd().length, startsLine: true }];
}

/** The models in a text. A line that cannot continue one model starts the next. */
export function parse(text: string): Tree[] {
  const source = cleanModel(text);
  const tokens = tokensOf(source);
  let next = 0;

  function fail(problem: string): never {
    const lines = source.slice(0, tokens[next].at).split("\n");
    throw new SyntaxError(
      `line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${problem}`,
    );
  }

  function expected(what: string): never {
    const { kind, text, at } = tokens[next];
    if (/^\d,\d/.test(source.slice(at - 1, at + 2))) {
      fail("this comma is ambiguous: write 1.5 for a decimal, or 1_500 for thousands");
    }
    fail(`expected ${what}, but found ${kind === "end" ? "the end" : quoted(text)}`);
  }

  function accept(symbol: string): boolean {
    if (tokens[next].text !== symbol) return false;
    next++;
    return true;
  }

  function closed(tree: Tree): Tree {
    return accept(")") ? tree : expected("an operator or )");
  }

  function operand(depth: number): Tree {
    if (depth > MAX_DEPTH) fail(`nesting is limited to a depth of ${MAX_DEPTH}`);
    if (accept("(")) return closed(expression(depth + 1));
    if (accept("-")) return negated(operand(depth + 1));
    const { kind, text } = tokens[next];
    if (kind === "number") {
      const number = parseNumber(text) ?? fail(`${quoted(text)} is not a number`);
      const fault = rangeFault(text, number);
      if (fault) fail(fault);
      next++;
      return { kind, number };
    }
    if (kind !== "name") expected("a number, an interval or (");
    next++;
    if (!accept("(")) return { kind, name: text };
    const args = [expression(depth + 1)];
    while (accept(",")) args.push(expression(depth + 1));
    return closed({ kind: "call", name: text, args });
  }

  /** Precedence climbing: takes the operators that bind at least as tightly as `least`. */
  function expression(depth: number, least = 0): Tree {
    let left = operand(depth);
    for (
      let kind = tokens[next].text;
      isOperator(kind) && PRECEDENCE[kind] >= least;
      kind = tokens[next].text
    ) {
      next++;
      const right =
        kind === "^"
          ? expression(depth + 1, PRECEDENCE[kind])
          : expression(depth, PRECEDENCE[kind] + 1);
      if (kind === "to" && tokens[next].text === "to") fail("an interval has only two bounds");
      left = { kind, args: [left, right] };
    }
    return left;
  }

  const models: Tree[] = [];
  do {
    models.push(expression(0));
    if (!tokens[next].startsLine) expected("an operator");
  } while (tokens[next].kind !== "end");
  return models;
}
