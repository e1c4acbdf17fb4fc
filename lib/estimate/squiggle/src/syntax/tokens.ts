import { cleanModel } from "@ogive/estimate-text";
import { located, type Source, type Span, SquiggleError } from "../errors.js";
import { LIMITS, pastLimit } from "../limits.js";

export interface Token extends Span {
  kind: "number" | "name" | "string" | "symbol" | "end";
  /** As written, except that a string is its content. */
  text: string;
  /** What stands between this token and the one before it. */
  gap: "none" | "space" | "line";
  /** For `(`, the index of the token after its `)`. */
  after?: number;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$]*`;
export const NUMERAL: RegExp = /^(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;

const PATTERNS = [
  ["name", new RegExp(NAME, "uy")],
  ["number", new RegExp(`${NUMERAL.source.slice(1)}(?:%|${NAME})?`, "uy")],
  ["symbol", /->|\|>|\|\||&&|::|[=!<>]=|\.[-+*/^]|[-+*/^<>=!?:;,.|@()[\]{}]/y],
] as const;

const BLANK = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const ESCAPES = new Map(Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }));

export const isName = (text: string): boolean => new RegExp(`^${NAME}$`, "u").test(text);

export function sourceOf(name: string, text: string): Source {
  return { name, text: text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n") };
}

/** Strings come from the source as written: only code has its spaces and dashes made plain. */
function readString(source: Source, start: number): { text: string; end: number } {
  const { text } = source;
  let end = start + 1;
  while (end < text.length && text[end] !== text[start]) end += text[end] === "\\" ? 2 : 1;
  if (end >= text.length) {
    throw new SquiggleError("this string is never closed", { source, start, end: start + 1 });
  }
  const unescape = (escape: string, code: string, offset: number): string => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    const char = "\"'\\/".includes(code) ? code : ESCAPES.get(code);
    if (char) return char;
    const span = { source, start: start + 1 + offset, end: start + 3 + offset };
    throw new SquiggleError(`${escape} is not an escape; write \\\\ for a backslash`, span);
  };
  const content = text.slice(start + 1, end).replace(/\\(u[\da-fA-F]{4}|[^])/g, unescape);
  return { text: content, end: end + 1 };
}

function strayCharacter(source: Source, start: number): SquiggleError {
  const [char] = source.text.slice(start, start + 2);
  let hint = "";
  if ("“”‘’".includes(char)) hint = "; a string needs straight quotes";
  if (char === "—") hint = '; write a range with "to"';
  if (char === "%") hint = "; a percentage has no space before it, and a remainder is mod(a, b)";
  return new SquiggleError(`unexpected character ${char}${hint}`, {
    source,
    start,
    end: start + 1,
  });
}

export function tokensOf(source: Source): Token[] {
  const code = cleanModel(source.text);
  const tokens: Token[] = [];
  const open: Token[] = [];
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    if (!pattern.test(code)) return undefined;
    return code.slice(at, (at = pattern.lastIndex));
  }

  function read(): [Token["kind"], string] {
    if (at === code.length) return ["end", ""];
    if (code.startsWith("/*", at)) {
      throw new SquiggleError("this comment is never closed", { source, start: at, end: at + 2 });
    }
    if (code[at] === '"' || code[at] === "'") {
      const { text, end } = readString(source, at);
      at = end;
      return ["string", text];
    }
    for (const [kind, pattern] of PATTERNS) {
      const text = take(pattern);
      if (text) return [kind, text];
    }
    throw strayCharacter(source, at);
  }

  while (tokens.at(-1)?.kind !== "end") {
    let gap: Token["gap"] = "none";
    for (let blank = take(BLANK); blank; blank = take(BLANK)) {
      gap = gap === "line" || (blank.includes("\n") && !blank.startsWith("/*")) ? "line" : "space";
    }
    const start = at;
    const [kind, text] = read();
    const token: Token = { kind, text, gap, source, start, end: at, after: undefined };
    if (tokens.push(token) > LIMITS.tokens)
      throw located(pastLimit(LIMITS.tokens, "tokens"), token);
    if (kind === "symbol" && text === "(") open.push(token);
    const opener = kind === "symbol" && text === ")" && open.pop();
    if (opener) opener.after = tokens.length;
  }
  return tokens;
}
