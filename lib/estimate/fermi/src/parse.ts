import { parseNumber, quoted, rangeFault } from "@ogive/estimate-text";

export type Operator = "*" | "/" | "+" | "-";

/** A number, or the name of a variable. */
export type Atom = number | string;

export type Operand =
  | { kind: "atom"; atom: Atom }
  | { kind: "interval"; low: number; high: number }
  | { kind: "beta"; a: number; b: number }
  | { kind: "mixture"; parts: Atom[]; weights: number[] };

export type Command = "stats" | "hist" | "sensitivity" | "debug" | "help" | "exit" | "clear";

export type Statement =
  | { kind: "operation"; operator: Operator; operand: Operand }
  | { kind: "open"; operator: Operator }
  | { kind: "store"; name: string; clears: boolean }
  | { kind: "dump"; file: string }
  | { kind: "blank" | "close" | Command };

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ["stats", "stats"],
  ["s", "stats"],
  ["clear", "clear"],
  ["c", "clear"],
  [".", "clear"],
  ["debug", "debug"],
  ["d", "debug"],
  ["help", "help"],
  ["h", "help"],
  ["exit", "exit"],
  ["e", "exit"],
  ["hist", "hist"],
  ["sensitivity", "sensitivity"],
]);

const MAX_PARTS = 1000;

/** A letter in any script, then also digits, dots and hyphens. */
const isName = (word: string): boolean => /^[\p{L}_][\p{L}\p{M}\p{N}_.'-]*$/u.test(word);

/** A number as `fermi` writes them, or undefined. */
export const readNumber = (word: string): number | undefined => parseNumber(word, "kKMBT%");

function number(word: string): number {
  const value = readNumber(word);
  if (value !== undefined) {
    const fault = rangeFault(word, value);
    if (fault) throw new RangeError(fault);
    return value;
  }
  if (/^[*/+^×÷-]+$/.test(word)) {
    throw new SyntaxError(
      `${quoted(word)} cannot stand here: a line has one of * / + and -, at its start`,
    );
  }
  if (/\d,|,\d/.test(word)) {
    throw new SyntaxError(
      `the comma in ${quoted(word)} is ambiguous: write 1.5 for a decimal, 1_500 for thousands, or 1 5 for an interval`,
    );
  }
  throw new SyntaxError(
    `${quoted(word)} is not a number such as 2.5, 1e6, 1_000, 5K, 5M, 5B, 5T or 5%`,
  );
}

function atom(word: string): Atom {
  return /^[-+.\d]/.test(word) || !isName(word) ? number(word) : word;
}

function mixture(words: string[]): Operand {
  if (words.length === 0 || words.length % 2) {
    throw new SyntaxError("mx needs a weight after each variable, as in mx x 30% y 70%");
  }
  if (words.length > 2 * MAX_PARTS) throw new RangeError(`mx is limited to ${MAX_PARTS} parts`);
  const parts = words.filter((_, i) => i % 2 === 0).map(atom);
  return { kind: "mixture", parts, weights: words.filter((_, i) => i % 2).map(number) };
}

function operand(words: string[]): Operand {
  const [first, ...rest] = words;
  if (words.length === 1) return { kind: "atom", atom: atom(first) };
  if (first === "mx") return mixture(rest);
  if (first === "beta" || first === "b") {
    if (rest.length !== 2) throw new SyntaxError("beta needs two numbers, as in beta 1 200");
    return { kind: "beta", a: number(rest[0]), b: number(rest[1]) };
  }
  if (rest[0] === "to")
    throw new SyntaxError("an interval is two numbers with no word between, as in 1 10");
  const [low, high] = words.slice(0, 3).map(number);
  if (words.length > 2) throw new SyntaxError(`an interval is two numbers, not ${words.length}`);
  if (low <= 0 || high <= 0)
    throw new RangeError(`the bounds of an interval must be above 0, not ${low} and ${high}`);
  if (low > high)
    throw new RangeError(`the lower bound must come first, but ${low} is above ${high}`);
  return low === high ? { kind: "atom", atom: low } : { kind: "interval", low, high };
}

/** A line without its comment. */
export const codeOf = (line: string): string => line.split("#", 1)[0].trim();

export function parse(line: string): Statement {
  const code = codeOf(line);
  if (code === "") return { kind: "blank" };
  if (code === ")") return { kind: "close" };
  const command = COMMANDS.get(code);
  if (command) return { kind: command };
  if (/^dump(\s|$)/.test(code)) {
    if (code === "dump") throw new SyntaxError("dump needs the name of a file");
    return { kind: "dump", file: code.slice(4).trim() };
  }
  if (code.startsWith("=")) {
    const name = code.slice(2).trim();
    if (/^=[:.]/.test(code) && isName(name))
      return { kind: "store", name, clears: code[1] === "." };
    throw new SyntaxError(
      "to store the value, write =: or =. and then one name that starts with a letter",
    );
  }
  // A minus that touches a number is its sign.
  const sign = /^(?:[*/+]|-(?![\d.]))/.exec(code)?.[0];
  const operator = (sign ?? "*") as Operator;
  const rest = code.slice(sign ? 1 : 0).trim();
  if (rest === "") throw new SyntaxError(`${operator} needs an operand`);
  if (rest === "(") return { kind: "open", operator };
  if (/[()]/.test(rest))
    throw new SyntaxError("stray bracket: a ( ends its line, and a ) stands alone");
  return { kind: "operation", operator, operand: operand(rest.split(/\s+/)) };
}
