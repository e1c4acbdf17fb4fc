const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;

/** A number as programs write it: decimal, `inf` or `nan`. */
export function parseNumber(word: string): number | undefined {
  if (!NUMBER.test(word)) return undefined;
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(/inf(inity)?/i, "Infinity")) : value;
}

/** Each is exact. */
const POWERS = Array.from({ length: 16 }, (_, k) => Number(`1e${k}`));

/** The value of digits with perhaps a minus and a decimal `mark`, which most cells are, quickly. */
export function parsePlain(text: string, mark: string | undefined): number | undefined {
  const start = text[0] === "-" ? 1 : 0;
  let whole = 0;
  let point = -1;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    else if (text[i] === mark && point < 0 && i > start && i < text.length - 1) point = i;
    else return undefined;
  }
  if (text.length === start) return undefined;
  if (text.length - start > 15) return Number(mark === "," ? text.replace(",", ".") : text);
  // Both parts of the quotient are exact, so it is rounded only once.
  return (start ? -whole : whole) / POWERS[point < 0 ? 0 : text.length - 1 - point];
}
