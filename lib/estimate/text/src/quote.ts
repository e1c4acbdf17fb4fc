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
 * Text with an escape in place of each character that a terminal would obey, but the line feed. JSON
 * stays the same JSON.
 *
 * @example
 * printable("a\x07").length; // => 7
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (char) =>
    char === "\n" ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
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
