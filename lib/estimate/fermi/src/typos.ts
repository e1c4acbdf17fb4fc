// Forms that people try, which are too ambiguous to guess at. Each gets the line to write instead.
import { formatNumber, parseNumber, quoted } from "@ogive/estimate-text";

const NUMERAL = String.raw`\p{Sc}?((?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)`;

/** A number, as its numeral and its suffix. */
const NUMBER = `${NUMERAL}([KMBT%]?)`;

/** No typo is longer, and the patterns are slow on long lines. */
const LONGEST = 100;

const SCALES: [names: string, suffix: string][] = [
  ["k|thousand", "K"],
  ["m|mm|mn|mio|million", "M"],
  ["b|bn|billion", "B"],
  ["t|tn|trillion", "T"],
  ["%|percent", "%"],
];

/** `5-10M` is from 5M, but `500-2M` is from 500. */
function interval([low, lowSuffix, high, highSuffix]: string[]): string {
  const suffix = lowSuffix || (Number(low) < Number(high) ? highSuffix : "");
  return `write an interval as ${low}${suffix} ${high}${highSuffix}`;
}

function bounds([middle, suffix, margin, marginSuffix]: string[]): string {
  const [x = NaN, y = NaN] = [middle + suffix, margin + marginSuffix].map((word) =>
    parseNumber(word.toUpperCase()),
  );
  const reach = marginSuffix === "%" && suffix !== "%" ? x * y : y;
  const example = x > reach ? [x - reach, x + reach].map(formatNumber).join(" ") : "5 10";
  return `write an interval as its two bounds, such as ${example}`;
}

const FORMS: [pattern: string, advice: (parts: string[]) => string][] = [
  [`${NUMBER} ?(?:-+|—|[.]{2,3}|…|~|:|->) ?${NUMBER}`, interval],
  [`(?:from |between )?${NUMBER} ?(?:to|and) ?${NUMBER}`, interval],
  [String.raw`\[${NUMBER}(?:,|;)? ${NUMBER}\]`, interval],
  [`${NUMBER} ?(?:±|[+]/?-) ?${NUMBER}`, bounds],
  [String.raw`10 ?(?:\^|\*\*) ?(-?\d+)`, ([power]) => `write 1e${power}`],
  [`(?:x|times) ${NUMBER}`, (parts) => `to multiply, write * ${parts.join("")}`],
  [`${NUMBER} ?x`, (parts) => `to multiply, write * ${parts.join("")}`],
  [`(?:~|≈|about) ?${NUMBER}`, (parts) => `write ${parts.join("")}, or an interval such as 5 10`],
  [`${NUMBER} ?/ ?${NUMBER}`, ([a, b, c, d]) => `write ${a}${b}, and / ${c}${d} on the next line`],
  ...SCALES.map(([names, suffix]): (typeof FORMS)[number] => [
    `${NUMERAL} ?(?:${names})`,
    ([numeral]) => `write ${numeral}${suffix}`,
  ]),
];

/** The message for a bad operand, if it is a known typo. */
export function typoIn(operand: string): string | undefined {
  if (operand.length > LONGEST) return undefined;
  for (const [pattern, advice] of FORMS) {
    const match = new RegExp(`^${pattern}$`, "iu").exec(operand);
    if (match)
      return `${quoted(operand)} is not a number or an interval: ${advice(match.slice(1))}`;
  }
  return undefined;
}
