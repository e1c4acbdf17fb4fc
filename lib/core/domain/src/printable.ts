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
