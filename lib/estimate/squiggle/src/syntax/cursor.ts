import { shortened } from "@ogive/estimate-text";
import { located, type Source, type Span, SquiggleError } from "../errors.js";
import { LIMITS, pastLimit } from "../limits.js";
import { type Token, tokensOf } from "./tokens.js";

/** Whether a token is this symbol or word. Words are keywords only where one is expected. */
export const is = (token: Token, text: string): boolean =>
  token.text === text && token.kind !== "string";

/** A place in the tokens of a source. */
export class Cursor {
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;

  constructor(source: Source) {
    this.tokens = tokensOf(source);
  }

  peek(ahead: number = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  /** The token after the bracket that closes `opener`. */
  after(opener: Token): Token {
    return this.tokens[opener.after ?? this.tokens.length - 1];
  }

  get previous(): Token {
    return this.tokens[Math.max(this.index - 1, 0)];
  }

  next(): Token {
    return this.tokens[this.index++];
  }

  at(text: string): boolean {
    return is(this.peek(), text);
  }

  accept(text: string): boolean {
    const isThere = this.at(text);
    if (isThere) this.index++;
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  take(kind: Token["kind"]): string {
    if (this.peek().kind !== kind) throw this.expected(`a ${kind}`);
    return this.next().text;
  }

  expected(what: string, hint: string = ""): SquiggleError {
    const token = this.peek();
    const isEnd = token.kind === "end";
    const text = token.kind === "string" ? "a string" : `"${shortened(token.text)}"`;
    const { source, end } = this.previous;
    return new SquiggleError(
      `expected ${what}, but found ${isEnd ? "the end of the model" : text}${hint}`,
      isEnd ? { source, start: end, end } : token,
    );
  }

  /** The span from the start of `first` to the last token that was taken. */
  from({ source, start }: Span): Span {
    return { source, start, end: this.previous.end };
  }

  /** Items between commas, up to and with `closer`. A comma may follow the last. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (!this.at(closer) && !this.accept(",")) throw this.expected(`"," or "${closer}"`);
    }
    return items;
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw located(pastLimit(LIMITS.nesting, "levels of nesting"), this.peek());
    }
    const result = parse();
    this.depth--;
    return result;
  }
}
