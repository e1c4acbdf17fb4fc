// What `ogive run` prints.
import {
  Dict,
  Dist,
  formatValue,
  type Influence,
  printable,
  type Run,
  sensitivity,
  untagged,
} from "@ogive/estimate-squiggle";
import { type Entry, entriesOf, Outline } from "./outline.js";
import { Page } from "./page.js";

const USUAL_WIDTH = 80;
const WIDEST = 1000;

/** `COLUMNS` if it is set, or else the terminal's width. */
function pageWidth(): number {
  const asked = Number(process.env.COLUMNS);
  const width = Number.isInteger(asked) && asked > 0 ? asked : process.stdout.columns;
  return Math.min(width || USUAL_WIDTH, WIDEST);
}

/** The inputs of the result, of each distribution in it, or else of the last one that has a name. */
function influencesOf({ result, bindings }: Run): [label: string, Influence[]][] {
  const distsIn = (entries: Entry[]): [string, Dist][] =>
    entries
      .map(([label, value]) => [label, untagged(value)])
      .filter((entry): entry is [string, Dist] => entry[1] instanceof Dist);
  const own = result === undefined ? [] : distsIn([["", result], ...entriesOf(result)]);
  const dists = own.length > 0 ? own : distsIn(Object.entries(bindings)).slice(-1);
  return dists.map(([label, dist]) => [label, sensitivity(dist)]);
}

function sensitivityLines(model: Run): string[] {
  const found = influencesOf(model);
  if (found.length === 0) return ["", "There is no distribution to find the sensitivity of."];
  return found.flatMap(([label, inputs]) => [
    "",
    `Share of the uncertainty in ${label || "the result"}:${inputs.length > 0 ? "" : " there is none"}`,
    ...inputs.map(({ name, line, share }) => {
      const input = name ? `${name} (line ${line})` : `line ${line}`;
      return `${(100 * share).toFixed(1).padStart(6)}%  ${input}`;
    }),
  ]);
}

/** The result, or the bindings where there is none. All that the model computes is done at once. */
export function textReport(
  model: Run,
  withSensitivity: boolean,
  width: number = pageWidth(),
): Promise<string> {
  const { result } = model;
  const bindings = new Dict(Object.entries(model.bindings));
  model.summarize(result ?? bindings);
  const page = new Page(width);
  if (result === undefined) new Outline(model, "variables").entries(page, entriesOf(bindings));
  // A program may be reading a lone string, so it stays whole.
  else if (typeof result === "string") page.lines([formatValue(result)]);
  else new Outline(model, "result").entry(page, ["", result]);
  for (const line of withSensitivity ? sensitivityLines(model) : []) {
    if (line) page.text(line);
    else page.gap();
  }
  return page.finish();
}

/** JSON leaves C1 codes as they are, and a terminal obeys them. */
const jsonLine = (data: object): string => `${printable(JSON.stringify(data))}\n`;

export function jsonReport(model: Run, withSensitivity: boolean): string {
  if (!withSensitivity) return jsonLine(model);
  const found = influencesOf(model);
  const shares = found[0]?.[0] === "" ? found[0][1] : Object.fromEntries(found);
  return jsonLine({ ...model.toJSON(), sensitivity: shares });
}
