// What `ogive run` prints for people.
import { Dict, formatValue, type Run } from "@ogive/estimate-squiggle";
import { influencesOf } from "./influences.js";
import { entriesOf, Outline } from "./outline.js";
import { Page } from "./page.js";

const USUAL_WIDTH = 80;
const WIDEST = 1000;

/** `COLUMNS` if it is set, or else the terminal's width. */
function pageWidth(): number {
  const asked = Number(process.env.COLUMNS);
  const width = Number.isInteger(asked) && asked > 0 ? asked : process.stdout.columns;
  return Math.min(width || USUAL_WIDTH, WIDEST);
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
