/** What the words of a row's label say of the row. */

const WORDS = {
  total:
    "(?:grand |sub-? ?)?totals?|sum|summe|zwischensumme|(?:ins)?gesamt|totaal|totale|totalt|somme|suma|" +
    "summa|razem|итого|всего|合計|合计|小計|小计|总计|総計|합계",
  mean: "average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|gemiddelde|平均",
  statistic: "median|sd|std?\\.? ?dev|standard (?:deviation|error)",
};

/** Labels of summaries that are also names and categories. */
const HINT =
  /^(all|overall|min(imum)?|max(imum)?|count|n|range|mode|var(iance)?|std|sem?|cv)[.:]?$/i;

export interface Wording {
  label: string;
  kind: keyof typeof WORDS | "hint";
  /** The label without the word: `North` for `North Total`. */
  rest: string;
}

const KINDS = Object.keys(WORDS) as Wording["kind"][];
const GROUPS = Object.values(WORDS).map((words) => `(${words})`);
const WORD = new RegExp(`(?:^|[ (*_-])(?:${GROUPS.join("|")})(?=$|[ .:)*_-])`, "i");

/** A longer text is a remark, not a label. */
const MAX_LABEL = 40;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function wordingOf(label: string): Wording | undefined {
  const isNumeric = isDigit(label.charCodeAt(0)) && isDigit(label.charCodeAt(label.length - 1));
  if (isNumeric || label.length > MAX_LABEL) return undefined;
  const match = WORD.exec(label);
  if (!match) return HINT.test(label) ? { label, kind: "hint", rest: "" } : undefined;
  const rest = label.replace(match[0], "").replace(/^[\s.:()*_-]+|[\s.:()*_-]+$/g, "");
  return { label, kind: KINDS[match.slice(1).findIndex(Boolean)], rest };
}

export function isTotal(label: string): boolean {
  const wording = wordingOf(label);
  return wording?.kind === "total" && wording.rest === "";
}
