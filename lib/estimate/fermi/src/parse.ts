import { parseNumber, quoted, rangeFault } from "@ogive/estimate-text";
import { typoIn } from "./typos.js";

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

const OPERATORS: Record<string, Operator> = { "×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/" };

// Characters beyond ASCII stay in plain strings, which the bundler escapes. A single one in a regular
// expression would make Node hold the whole command at two bytes a character, and start it later.
const SIGNS = `*/+${Object.keys(OPERATORS).join("")}`;
const QUOTES = ['""', "''", "“”", "‘’"];

/** A minus that touches a number is its sign. */
const OPERATOR = new RegExp(String.raw`^(?:[${SIGNS}]|-(?![\d.\p{Sc}]))`, "u");
const ONLY_SIGNS = new RegExp(`^[${SIGNS}^-]+$`);

const IN_QUOTES = QUOTES.map(([open, close]) => `${open}([^${close}]*)${close}`).join("|");

/** A file name in quotes, which may hold a #. */
const QUOTED_FILE = new RegExp(String.raw`^\s*dump\s+(?:${IN_QUOTES})(?=\s*(?:#|$))`);

/** A letter in any script, then also digits, dots and hyphens. */
const isName = (word: string): boolean => /^[\p{L}_][\p{L}\p{M}\p{N}_.'-]*$/u.test(word);

/** A number as `fermi` writes them, or undefined. */
export const readNumber = (word: string): number | undefined => parseNumber(word, "kKMBT%");

function number(word: string): number {
  // A currency sign, before or after, says nothing of the size.
  const value = readNumber(word.replace(/(?<=^[+-]?)\p{Sc}|\p{Sc}$/u, ""));
  if (value !== undefined) {
    const fault = rangeFault(word, value);
    if (fault) throw new RangeError(fault);
    return value;
  }
  if (ONLY_SIGNS.test(word)) {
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
  if (rest[0] === "to" && rest.length === 1)
    throw new SyntaxError("an interval needs an upper bound, as in 5 to 10");
  const bounds = rest[0] === "to" ? [first, ...rest.slice(1)] : words;
  const [low, high] = bounds.slice(0, 3).map(number);
  if (bounds.length > 2) throw new SyntaxError(`an interval is two numbers, not ${bounds.length}`);
  if (low <= 0 || high <= 0)
    throw new RangeError(`the bounds of an interval must be above 0, not ${low} and ${high}`);
  if (low > high)
    throw new RangeError(`the lower bound must come first, but ${low} is above ${high}`);
  return low === high ? { kind: "atom", atom: low } : { kind: "interval", low, high };
}

/** A line without its comment. */
export const codeOf = (line: string): string =>
  (QUOTED_FILE.exec(line)?.[0] ?? line.split("#", 1)[0]).trim();

function fileOf(code: string): string {
  const inQuotes = QUOTED_FILE.exec(code)?.slice(1).join("");
  const file = inQuotes ?? code.slice("dump".length).trim();
  if (file === "") throw new SyntaxError("dump needs the name of a file");
  if (inQuotes === undefined && QUOTES.some(([open]) => file.startsWith(open)))
    throw new SyntaxError('quotes go around the whole name, as in dump "my samples.txt"');
  return file;
}

export function parse(line: string, variables: ReadonlyMap<string, unknown>): Statement {
  const code = codeOf(line);
  if (code === "") return { kind: "blank" };
  if (code === ")") return { kind: "close" };
  const command = COMMANDS.get(code);
  if (command) return { kind: command };
  // A model may have a variable of this name, and use it with no operator.
  if (code === "quit" && !variables.has(code)) return { kind: "exit" };
  if (/^dump(\s|$)/.test(code)) return { kind: "dump", file: fileOf(code) };
  if (code.startsWith("=")) {
    const name = code.slice(2).trim();
    if (/^=[:.]/.test(code) && isName(name))
      return { kind: "store", name, clears: code[1] === "." };
    throw new SyntaxError(
      "to store the value, write =: or =. and then one name that starts with a letter",
    );
  }
  const sign = OPERATOR.exec(code)?.[0];
  const operator = sign ? (OPERATORS[sign] ?? sign) : "*";
  const rest = code.slice(sign ? 1 : 0).trim();
  if (rest === "") throw new SyntaxError(`${operator} needs an operand`);
  if (rest === "(") return { kind: "open", operator };
  if (/[()]/.test(rest))
    throw new SyntaxError("stray bracket: a ( ends its line, and a ) stands alone");
  const words = rest.split(/\s+/);
  try {
    return { kind: "operation", operator, operand: operand(words) };
  } catch (cause) {
    const typo = cause instanceof SyntaxError && typoIn(words.join(" "));
    throw typo ? new SyntaxError(typo, { cause }) : cause;
  }
}
