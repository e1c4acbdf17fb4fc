/**
 * A piece of a model for a message: in quotes, with control characters escaped, and cut if long.
 *
 * @example
 * quoted("1,5"); // => '"1,5"'
 */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
