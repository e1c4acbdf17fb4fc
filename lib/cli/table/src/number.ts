const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;

/** A number as programs write it: decimal, `inf` or `nan`. */
export function parseNumber(word: string): number | undefined {
  if (!NUMBER.test(word)) return undefined;
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(/inf(inity)?/i, "Infinity")) : value;
}
