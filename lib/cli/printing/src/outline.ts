/** Writes a value on a page, with its parts under it. */
import {
  Dict,
  Display,
  Dist,
  Fn,
  formatValue,
  isList,
  type List,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { calculate, columnsOf, inputsOf } from "@ogive/estimate-views/displays";
import { functionChart } from "@ogive/estimate-views/plots";
import { briefOf, field, isDrawn, isHidden, shown, tag } from "@ogive/estimate-views/values";
import { planeLines } from "./charts.js";
import type { Page } from "./page.js";
import { plotLines } from "./plots.js";
import { sentenceOf, summaryLines, tableLines } from "./tables.js";
import { widthOf } from "./text.js";

export type Entry = [label: string, value: Value];

const SPARKLINES = [20, 16, 12];

/** The parts of a value that are printed on lines of their own. A list of plain values has none. */
export function entriesOf(tagged: Value): Entry[] {
  const value = untagged(tagged);
  if (value instanceof Dict) return [...value].filter(([, part]) => !isHidden(part));
  if (value instanceof Display) return entriesOf(value.fields);
  if (!isList(value) || value.every((item) => typeof item !== "object")) return [];
  return value.map((item, i) => [`[${i}]`, item]);
}

function titleOf([label, value]: Entry): string {
  const name = tag<string>(value, "name");
  return name === undefined ? label : label ? `${label} (${name})` : name;
}

const labelled = (title: string, text: string): string => (title ? `${title}: ${text}` : text);

/** A distribution on one line, if it can be made to fit. */
function oneLine(title: string, dist: Value, width: number): string | undefined {
  const rest = widthOf(labelled(title, `${sentenceOf(dist)}  `));
  const columns = SPARKLINES.find((count) => rest + count <= width);
  return columns ? labelled(title, sentenceOf(dist, columns)) : undefined;
}

function writeDistribution(page: Page, title: string, dist: Value): void {
  const line = oneLine(title, dist, page.width);
  if (line) page.text(line);
  else if (title) {
    page.text(`${title}:`);
    writeDistribution(page.indented(), "", dist);
  } else for (const part of sentenceOf(dist, SPARKLINES[0]).split(/ {2}(?=[▁-█])/)) page.text(part);
}

/** The columns of a list of dicts, if they have the same keys and each part would fill one cell. */
function recordsIn(list: List): [string, Value[]][] | undefined {
  const [first] = list;
  if (list.length < 2 || !(first instanceof Dict) || first.size === 0) return undefined;
  const isCell = (value: Value | undefined): boolean =>
    value !== undefined &&
    !isHidden(value) &&
    !isDrawn(shown(value)) &&
    entriesOf(value).every(([, part]) => typeof part !== "object");
  const keys = [...first.keys()];
  const isAlike = (row: Value): row is Dict =>
    row instanceof Dict && row.size === keys.length && keys.every((key) => isCell(row.get(key)));
  if (!list.every(isAlike)) return undefined;
  return keys.map((key) => [key, list.map((row) => row.get(key) as Value)]);
}

const isContainer = (value: Value): value is List | Dict => isList(value) || value instanceof Dict;
const hasParts = (value: Value): boolean =>
  isContainer(untagged(value)) && entriesOf(value).length > 0;

export class Outline {
  /** @param subject - what it writes: an answer is a calculator's. Only variables can be folded. */
  constructor(
    private readonly run: Run,
    private readonly subject: "variables" | "result" | "answer",
  ) {}

  /** Distributions that follow one another share a table, unless each fits on a line. */
  entries(page: Page, entries: Entry[]): void {
    let dists: Entry[] = [];
    const flush = (): void => {
      const rows = dists.map((entry): Entry => [titleOf(entry), entry[1]]);
      if (rows.length > 1 && rows.some((row) => !oneLine(...row, page.width))) {
        page.lines(summaryLines(rows, page.width));
        page.gap();
      } else for (const entry of dists) this.entry(page, entry);
      dists = [];
    };
    for (const [key, value] of entries) {
      const entry: Entry = [key || '""', value];
      if (shown(value) instanceof Dist && tag(value, "doc") === undefined) dists.push(entry);
      else {
        flush();
        this.entry(page, entry);
      }
    }
    flush();
  }

  entry(page: Page, entry: Entry): void {
    const [title, value] = [titleOf(entry), entry[1]];
    const isFolded =
      this.subject === "variables" && tag<string>(value, "startOpenState") === "closed";
    if (isFolded && (hasParts(value) || isDrawn(shown(value))))
      return page.text(labelled(title, briefOf(value)));
    const doc = tag<string>(value, "doc");
    const figure = this.figureOf(value);
    const standsApart = doc !== undefined || figure !== undefined;
    if (standsApart) page.gap();
    if (doc !== undefined) page.prose(doc);
    if (figure || hasParts(value)) {
      if (title) page.text(`${title}:`);
      const inner = title ? page.indented() : page;
      if (figure) figure(inner);
      else this.entries(inner, entriesOf(value));
    } else if (untagged(value) instanceof Dist) writeDistribution(page, title, value);
    else page.text(labelled(title, formatValue(value)));
    if (standsApart) page.gap();
  }

  /** What writes a value that is a document, a table, a chart or a calculator. */
  private figureOf(tagged: Value): ((page: Page) => void) | undefined {
    const value = shown(tagged);
    if (isDrawn(value)) return (page) => this.display(page, value, tagged);
    if (isList(value) && tag<boolean>(tagged, "notebook"))
      return (page) => this.notebook(page, value);
    if (value instanceof Fn && value.parameters.length === 1 && value.parameters[0].domain) {
      const chart = (): ReturnType<typeof functionChart> =>
        functionChart(this.run, value, new Dict());
      return (page) => attempt(page, () => page.lines(planeLines(chart(), page.width)));
    }
    const records = isList(value) ? recordsIn(value) : undefined;
    return records && ((page) => page.lines(tableLines(records, page.width)));
  }

  private notebook(page: Page, parts: List): void {
    parts.forEach((part, i) => {
      const text = untagged(part);
      if (typeof text !== "string") return this.entry(page, ["", part]);
      if (i > 0) page.gap();
      page.prose(text);
    });
  }

  private display(page: Page, display: Display, tagged: Value): void {
    const { type, fields } = display;
    const title = field<string>(fields, "title");
    if (title) page.text(title);
    if (type === "table") {
      const rows = field(fields, "data") as List;
      const columns = columnsOf(fields).map(({ name, cellAt }): [string, Value[]] => [
        name,
        rows.map(cellAt),
      ]);
      this.run.summarize(columns.map(([, cells]) => cells));
      page.lines(tableLines(columns, page.width));
    } else if (type === "calculator") attempt(page, () => this.calculator(page, fields));
    else attempt(page, () => page.lines(plotLines(this.run, display, tagged, page.width)));
  }

  /** Its inputs, and what it gives for their defaults. */
  private calculator(page: Page, fields: Dict): void {
    const description = field<string>(fields, "description");
    if (description) page.prose(description);
    const inputs = inputsOf(fields);
    for (const { name, initial } of inputs) page.text(labelled(name, initial || "?"));
    const texts = inputs.map(({ initial }) => initial);
    // Calculators that give calculators could go on for ever.
    if (!field<boolean>(fields, "autorun") || texts.includes("") || this.subject === "answer")
      return;
    const answer = calculate(this.run, fields, texts);
    this.run.summarize(answer);
    if (typeof answer === "number") page.text(`Result: ${briefOf(answer)}`);
    else new Outline(this.run, "answer").entry(page, ["Result", answer]);
  }
}

/** The model has run well, so a chart that cannot be drawn is no reason to print nothing. */
function attempt(page: Page, write: () => void): void {
  try {
    write();
  } catch (error) {
    page.text(`(not shown: ${(error as Error).message})`);
  }
}
