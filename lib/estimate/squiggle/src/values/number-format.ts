// Numbers by D3's format specifiers: [[fill]align][sign][symbol][0][width][,][.precision][~][type].
import { shortened } from "@ogive/estimate-text";

const SPECIFIER = /^(?:(.)?([<>=^]))?([-+( ])?([$#])?(0)?(\d{1,3})?(,)?(?:\.(\d+))?(~)?([a-z%])?$/i;
const PREFIXES = [..."yzafpnµm", "", ..."kMGTPEZY"];
const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16, X: 16 };

/** x · 10^shift to so many significant digits, with no exponent. */
function significant(x: number, precision: number, shift: number): string {
  const [mantissa, exponent] = x.toExponential(precision - 1).split("e");
  const digits = mantissa.replace(".", "");
  const whole = x === 0 ? 1 : Number(exponent) + shift + 1;
  if (whole <= 0) return `0.${"0".repeat(-whole)}${digits}`;
  if (whole >= digits.length) return digits.padEnd(whole, "0");
  return `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

/** The digits of a number that is not negative, and what follows them. */
function digitsOf(x: number, type: string, given: number | undefined): [string, string] {
  const decimals = Math.min(given ?? 6, 20);
  const precision = Math.min(Math.max(given ?? (type ? 6 : 12), 1), 21);
  if (!Number.isFinite(x)) return [String(x), ""];
  if (type in RADIXES) {
    const digits = Math.round(x).toString(RADIXES[type]);
    return [type === "X" ? digits.toUpperCase() : digits, ""];
  }
  switch (type) {
    case "d":
      return [BigInt(Math.round(x)).toString(), ""];
    case "e":
      return [x.toExponential(decimals), ""];
    case "f":
      return [x.toFixed(decimals), ""];
    case "%":
      return [(100 * x).toFixed(decimals), "%"];
    case "p":
      return [x ? significant(x, precision, 2) : "0", "%"];
    case "r":
      return [x ? significant(x, precision, 0) : "0", ""];
    case "s": {
      const exponent = Number(x.toExponential(precision - 1).split("e")[1]);
      const step = Math.min(Math.max(Math.floor(exponent / 3), -8), 8);
      return [significant(x, precision, -3 * step), PREFIXES[step + 8]];
    }
    default:
      return [x.toPrecision(precision), ""];
  }
}

/** Puts commas in the leading digits, after adding the zeros that bring the text to this width. */
function grouped(text: string, width: number): string {
  const result = text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
  return result.length < width ? grouped(`0${text}`, width) : result;
}

/** The function that writes numbers as a specifier asks. */
export function numberFormat(specifier: string): (x: number) => string {
  const match = SPECIFIER.exec(specifier);
  if (!match) {
    throw new RangeError(
      `"${shortened(specifier)}" is not a number format such as ",.2f" or ".1%"`,
    );
  }
  const [
    ,
    fill = " ",
    align = ">",
    sign = "-",
    symbol,
    zero,
    width = 0,
    comma,
    precision,
    trim,
    type = "",
  ] = match;
  const radixPrefix = symbol === "#" && type in RADIXES ? `0${type.toLowerCase()}` : "";
  const prefix = symbol === "$" ? "$" : radixPrefix;
  return (x) => {
    const [full, unit] = digitsOf(Math.abs(x), type, precision ? Number(precision) : undefined);
    const trimmed = trim || !type ? full.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, "$1") : full;
    // What rounds to 0 loses its minus, unless every number has a sign.
    const isNegative = x < 0 && (Number(full) !== 0 || sign === "+");
    const [minus, closer] = sign === "(" ? ["(", ")"] : ["−", ""];
    const before = (isNegative ? minus : sign.replace(/[-(]/, "")) + prefix;
    let after = trimmed + unit + (isNegative ? closer : "");
    if (comma || type === "n") after = grouped(after, zero ? Number(width) : 0);
    const room = Math.max(Number(width) - before.length - after.length, 0);
    if (zero || align === "=") return before + (zero ?? fill).repeat(room) + after;
    const left = align === "<" ? 0 : align === "^" ? room >> 1 : room;
    return fill.repeat(left) + before + after + fill.repeat(room - left);
  };
}
