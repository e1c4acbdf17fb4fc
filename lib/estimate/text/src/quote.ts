import { printable } from "@ogive/core-domain/printable";

/**
 * A text, cut after `length` characters if it is longer.
 *
 * @example
 * shortened("estimate", 3); // => "est…"
 */
export function shortened(text: string, length: number = 60): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/**
 * A piece of a model for a message: in quotes, with control characters escaped, and cut if long.
 *
 * @example
 * quoted("1,5"); // => '"1,5"'
 */
export function quoted(text: string): string {
  return printable(JSON.stringify(shortened(text, 40)));
}
