// Text that parses, but that a reader of prose would take for something else.
import { shortened } from "@ogive/estimate-text";
import { type Span, textAt } from "../errors.js";
import type { Expression, Typo } from "./tree.js";

type Numeral = Expression & { kind: "literal"; value: number };

const isNumeral = (node: Expression | undefined): node is Numeral =>
  node?.kind === "literal" && typeof node.value === "number";

/** The operand that an expression's text begins with. */
const firstOf = (node: Expression): Expression =>
  node.kind === "chain" ? firstOf(node.first) : node;

/** The operand that an expression's text ends with. */
function lastOf(node: Expression): Expression {
  if (node.kind === "unary") return lastOf(node.operand);
  const link = node.kind === "chain" ? node.links.at(-1) : undefined;
  return link?.kind === "binary" ? lastOf(link.right) : node;
}

/** A typographic hyphen or dash, which is read as a minus. The minus sign itself is not one. */
const DASH = /[\u2010-\u2013]/;

/** A range such as `5–10`. Windows-1252 has no other minus, so `10–5` and `1 – 2 * p` are left alone. */
export function dashTypo(left: Expression, sign: Span, right: Expression): Typo | undefined {
  if (!DASH.test(textAt(sign))) return undefined;
  const [low, high] = [lastOf(left), firstOf(right)];
  if (!isNumeral(low) || !isNumeral(high)) return undefined;
  const [a, b] = [low, high].map(({ span }) => textAt(span));
  const isTight = low.span.end === sign.start && sign.end === high.span.start;
  const rises = low.value < high.value;
  // In `1–5%` the suffix is meant for both.
  const isRange = isTight
    ? rises || Number(a) < Number.parseFloat(b)
    : rises && low === left && high === right;
  if (!isRange) return undefined;
  return ["dash", `this dash subtracts ${b} from ${a}; write a range with "to"`, sign];
}

/** Whether the comma between two items could be a separator of thousands. */
function mayJoin(before: Expression, after: Expression): boolean {
  const [left, right] = [lastOf(before), firstOf(after)];
  return (
    isNumeral(left) &&
    isNumeral(right) &&
    right.span.start === left.span.end + 1 &&
    /^\d{1,3},\d{3}(?!\d)/.test(textAt({ ...left.span, end: right.span.end })) &&
    !/^0\d?$/.test(textAt(left.span))
  );
}

/**
 * A number that commas split into items, as in `[1,000, 2,000]`. A group with a leading zero shows it.
 * In a list, so do spaces after all the other commas: `[1,500, 2,500]`, but not `[100,200,300]`.
 */
export function thousandsTypo(items: Expression[], isList: boolean): Typo | undefined {
  const commas = items.slice(1).map((after, i) => [items[i], after]);
  const joins = commas.filter(([before, after]) => mayJoin(before, after));
  if (joins.length === 0) return undefined;
  const spaced = commas.filter(([before, after]) => after.span.start > before.span.end + 1);
  const isGrouped = isList && spaced.length > 0 && spaced.length + joins.length === commas.length;
  const split =
    joins.find(([, after]) => textAt(after.span).startsWith("0")) ??
    (isGrouped && joins.find(([before]) => textAt(lastOf(before).span).length < 3));
  if (!split) return undefined;
  const place = { ...lastOf(split[0]).span, end: firstOf(split[1]).span.end };
  const text = shortened(textAt(place));
  const parts = isList ? "items" : "arguments";
  return [
    "thousands",
    `${text} is two ${parts}; for one number, write ${text.replace(",", "_")}`,
    place,
  ];
}
