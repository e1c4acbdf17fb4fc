/** The largest model, in bytes. */
export const MAX_MODEL_BYTES: number = 8 * 2 ** 20;

/** What Windows-1252 puts at 0x80 to 0x9f. Node's TextDecoder reads these as Latin-1 controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function checkSize(size: number): void {
  if (size > MAX_MODEL_BYTES) {
    throw new RangeError(`the model is larger than the limit of ${MAX_MODEL_BYTES / 2 ** 20} MB`);
  }
}

/** UTF-16 shows itself by its mark, or by the zero byte that goes with each ASCII character. */
export function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zero = bytes.subarray(0, 16).indexOf(0);
  if (zero < 0) return undefined;
  return zero % 2 ? "utf-16le" : "utf-16be";
}

/** UTF-8 where the bytes are valid as that, and otherwise Windows-1252. */
export function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder("latin1").decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
  }
}

/**
 * A model's text with plain line endings, spaces and minus signs, and no byte-order mark. Lines and
 * columns stay where they were. An en dash counts as a minus, since Windows-1252 has no other.
 *
 * @example
 * cleanModel("\ufeff\u22121\u00a02\r\n"); // => "-1 2\n"
 */
export function cleanModel(text: string): string {
  checkSize(text.length);
  return text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?|[\x85\u2028\u2029]/g, "\n")
    .replace(/[\xa0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-");
}

/**
 * The text of a model file in UTF-8, UTF-16 or Windows-1252. Pass it to `cleanModel` next.
 *
 * @throws a RangeError past 8 MB, and a TypeError for a file that is not text
 * @example
 * decodeModel(Uint8Array.of(0xff, 0xfe, 0x31, 0, 0x4b, 0)); // => "1K"
 * decodeModel(Uint8Array.of(0x80, 0xf1)); // => "€ñ"
 */
export function decodeModel(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const wide = wideEncodingOf(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  if (text.includes("\0"))
    throw new TypeError("the model is not text in UTF-8, UTF-16 or Windows-1252");
  return text;
}
