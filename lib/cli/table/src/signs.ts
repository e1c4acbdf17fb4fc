/** Gathers the signs that a row is not data, but a comment or a summary of other rows. */
import { hasNumber, isNumber, isText, isWords } from "./cell.js";
import { isExactSum, isMean, isRoundedSum, Ledger } from "./ledger.js";
import { filled, firstCell, isComment, type Layout, type Row } from "./rows.js";
import { type Wording, wordingOf } from "./wording.js";

export interface Doubt {
  /** What the row may be. */
  nature:
    | "a summary"
    | "the sum or mean of the others"
    | "a comment"
    | "a rule"
    | "the header again";
  /** The cell by which a user would know it, if not its first. */
  label?: string;
  /** The sign that raised the doubt, and those that bear it out. */
  signs: number;
}

const count = (...signs: unknown[]): number => signs.filter(Boolean).length;

/** A line that Markdown and databases draw below a header. */
const RULE = /^[-=:+ ]{3,}$/;

export class Signs {
  private readonly ledger: Ledger;
  /** The first columns of text, where a summary has its label. */
  private readonly labelColumns: number[];
  /** Labels that stand among the data, as "Average" does in a column of ratings. */
  private readonly categories = new Set<string>();
  /** The share of the first rows that start with `#`, as colours and ticket numbers do. */
  private readonly hashed: number;
  private readonly hasNumbers: boolean;
  private readonly startsWithNumbers: boolean;
  private previous: Row | undefined;
  private followsSummary = false;

  constructor(private readonly layout: Layout) {
    const { sample, width, source, mark, separator } = layout;
    const share = (holds: (row: Row) => boolean): number =>
      sample.filter(holds).length / sample.length;
    this.ledger = new Ledger(sample, source.decimal ?? mark ?? (separator === ";" ? "," : "."));
    this.labelColumns = Array.from({ length: width > 1 ? width : 0 }, (_, i) => i)
      .filter((i) => share(({ cells }) => isText(cells[i] ?? "")) >= 0.25)
      .slice(0, 2);
    this.hashed = share(isComment);
    this.hasNumbers = sample.some(hasNumber);
    this.startsWithNumbers = sample.some(({ cells }) => isNumber(cells[0] ?? ""));
    const labels = sample.flatMap((row) => this.wordingOf(row) ?? []).map(({ label }) => label);
    for (const [i, label] of labels.entries()) {
      if (labels.indexOf(label) < i) this.categories.add(label);
    }
  }

  /** What a row's form shows, whatever the other rows hold. */
  ofForm(row: Row): Doubt | undefined {
    const { header, format, start } = this.layout;
    const label = firstCell(row);
    if (label === header?.cells[0] && this.hasNumbers && isWords(header)) {
      const isSame = header.cells.every((name, i) => name === (row.cells[i] ?? ""));
      if (isSame) return { nature: "the header again", signs: 2 };
    }
    if (format) return undefined;
    if (row.line === start && row.cells.every((cell) => !cell || RULE.test(cell))) {
      return { nature: "a rule", signs: 2 };
    }
    if (!isComment(row)) return undefined;
    const isSpaced = /^(#+|\/\/)(\s|$)/.test(label);
    if (this.hashed === 1 && !isSpaced) return undefined;
    const mayBeCode = !this.startsWithNumbers && (this.hashed > 0.5 || /^#\d/.test(label));
    const isNarrow = row.cells.length < this.layout.width;
    return { nature: "a comment", signs: 1 + count(isSpaced, isNarrow, !mayBeCode) };
  }

  wordingOf(row: Row): Wording | undefined {
    if (this.layout.width === 1) return undefined;
    const first = firstCell(row);
    let wording = wordingOf(first);
    for (const index of this.labelColumns) {
      const cell = row.cells[index];
      if (cell && cell !== first && (wording?.kind ?? "hint") === "hint") {
        wording = wordingOf(cell) ?? wording;
      }
    }
    return wording;
  }

  /** Whether a row could be a footnote. */
  isRemark(row: Row): boolean {
    return this.layout.width > 1 && filled(row) === 1 && isText(firstCell(row));
  }

  /** @param isClosing - whether only summaries and remarks follow the row */
  ofSummary(row: Row, wording: Wording | undefined, isClosing: boolean): Doubt | undefined {
    if (wording && wording.kind !== "hint") {
      const signs = 1 + this.forLabel(row, wording, isClosing);
      return { nature: "a summary", label: wording.label, signs };
    }
    const isHint = wording !== undefined;
    if (isClosing && this.followsSummary && (isHint || this.isRemark(row))) {
      return { nature: "a summary", signs: 2 };
    }
    const signs = this.forSums(row, isHint, isClosing);
    return signs > 0 ? { nature: "the sum or mean of the others", signs } : undefined;
  }

  /** Records what became of a row, which is evidence about later ones. */
  record(row: Row, wording: Wording | undefined, isData: boolean): void {
    this.followsSummary = !isData;
    if (!isData) return this.ledger.startGroup();
    this.ledger.add(row);
    this.previous = row;
    if (wording && wording.kind !== "hint") this.categories.add(wording.label);
  }

  /** The signs that bear out a label such as "Total". */
  private forLabel(row: Row, { label, kind, rest }: Wording, isClosing: boolean): number {
    const namesGroup = rest !== "" && this.previous?.cells.includes(rest);
    const isNew = !this.categories.has(label);
    const matches = kind === "total" ? isRoundedSum(rest === "" ? 1 : 2) : isMean(2);
    const addsUp =
      (kind === "total" || (kind === "mean" && isNew)) &&
      this.ledger.check(row, matches).includes(true);
    return count(addsUp, namesGroup, isClosing && isNew && (rest === "" || this.followsSummary));
  }

  /** The signs in a row whose label, if it has one, is at most a hint such as "All" or "Max". */
  private forSums(row: Row, isHint: boolean, isClosing: boolean): number {
    const { ledger, labelColumns } = this;
    if (ledger.isFull) return 0;
    const hasLabels = labelColumns.length > 0;
    const isMarked = this.standsOut(row);
    if (!hasLabels && !isMarked && !isClosing) return 0;
    const agreed = ledger.check(row, isExactSum(isMarked ? 2 : 3));
    const sums = count(...agreed);
    if (sums > 0 && (isClosing || sums === agreed.length)) {
      return 1 + count(hasLabels && isMarked, isClosing && (isHint || (hasLabels && sums > 1)));
    }
    if (!isClosing || !(hasLabels || isMarked)) return 0;
    // One number in several is often near its column's mean by chance, so here all must agree.
    const near = [isRoundedSum(3), isMean(3)].map((matches) => ledger.check(row, matches));
    return count(near.some((each) => each.length > 0 && each.every(Boolean)));
  }

  /** Whether a row lacks the label that the one before has, or adds a word to it. */
  private standsOut({ cells }: Row): boolean {
    const [index = 0] = this.labelColumns;
    const [label, before] = [cells[index], this.previous?.cells[index]];
    if (!before || !label) return Boolean(before);
    return label.startsWith(`${before} `) || label.endsWith(` ${before}`);
  }
}
