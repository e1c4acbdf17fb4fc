import { quoted } from "./quote.js";

/** The power of ten that each suffix of a number stands for. */
export const SUFFIXES: Readonly<Record<string, number>> = {
  n: -9,
  m: -3,
  "%": -2,
  k: 3,
  K: 3,
  M: 6,
  B: 9,
  G: 9,
  T: 12,
  P: 15,
};

/**
 * A decimal numeral times a power of ten, rounded only once.
 *
 * @example
 * scaleDecimal("8.2", 6); // => 8200000
 */
export function scaleDecimal(numeral: string, power: number): number {
  const [digits, exponent = "0"] = numeral.replaceAll("_", "").split(/e/i);
  return Number(`${digits}e${BigInt(exponent) + BigInt(power)}`);
}

const DIGITS = String.raw`\d+(?:_\d+)*`;
const NUMBER = new RegExp(
  String.raw`^([+-]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][+-]?\d+)?)(\D?)$`,
);

/**
 * Reads a number such as `2.5`, `1e6`, `1_000`, `8.2M` or `30%`.
 *
 * @param text - the number, with nothing around it
 * @param suffixes - the suffixes to accept; by default, all
 * @returns the number, or undefined if the text is not one
 * @example
 * parseNumber("1_500K"); // => 1500000
 * parseNumber("1,5"); // => undefined
 */
export function parseNumber(
  text: string,
  suffixes: string = Object.keys(SUFFIXES).join(""),
): number | undefined {
  const match = text.length < 400 && NUMBER.exec(text);
  if (!match || !suffixes.includes(match[2])) return undefined;
  return scaleDecimal(match[1], SUFFIXES[match[2]] ?? 0);
}

/**
 * What is wrong with a numeral that `parseNumber` rounds to infinity, or to 0 though it is not 0.
 *
 * @example
 * rangeFault("1e-400", 0); // => '"1e-400" is too small a number'
 * rangeFault("0e5", 0); // => undefined
 */
export function rangeFault(text: string, value: number): string | undefined {
  if (!Number.isFinite(value)) return `${quoted(text)} is too large a number`;
  return value === 0 && /^[^e]*[1-9]/i.test(text)
    ? `${quoted(text)} is too small a number`
    : undefined;
}

/**
 * A number with one decimal and K, M, B or T. Below 1 it keeps two significant digits.
 *
 * @example
 * [60, 123_060, 999_960, 0.01234, 2e15].map(formatNumber); // => ["60.0", "123.1K", "1.0M", "0.012", "2.0e+15"]
 */
export function formatNumber(x: number): string {
  const size = Math.abs(x);
  if (size > 0 && size < 0.995) return x.toPrecision(2);
  for (const suffix of ["", "K", "M", "B", "T"]) {
    const digits = (x / 10 ** (SUFFIXES[suffix] ?? 0)).toFixed(1);
    if (Math.abs(Number(digits)) < 1000) return digits + suffix;
  }
  return x.toExponential(1);
}
