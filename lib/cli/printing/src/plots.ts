/** Each kind of plot, as lines. */
import {
  type Display,
  type Dist,
  type Run,
  Tagged,
  tagsOf,
  type Value,
} from "@ogive/estimate-squiggle";
import { comparedIn, planeChart, relativeValues, scaleOf } from "@ogive/estimate-views/plots";
import { formatOnAxis } from "@ogive/estimate-views/ticks";
import { field, formatOf, intervalOf, tag } from "@ogive/estimate-views/values";
import { comparisonLines, densityLines, planeLines } from "./charts.js";
import { gridLines, transposed } from "./grid.js";
import { sentenceOf } from "./tables.js";
import { wrapped } from "./text.js";

const more = (omitted: number): string[] => (omitted > 0 ? [`and ${omitted} more`] : []);

/** @param tagged - the value that the plot stands for, whose format it takes */
export function plotLines(run: Run, plot: Display, tagged: Value, width: number): string[] {
  const { kind, fields } = plot;
  const scale = scaleOf(fields, "xScale");
  scale.tickFormat ??= tag<string>(tagged, "numberFormat");
  const hasSummary = field<boolean>(fields, "showSummary") ?? true;
  if (kind === "dist") {
    const dist = field(fields, "dist") as Dist;
    const summary = hasSummary ? wrapped(sentenceOf(new Tagged(dist, tagsOf(tagged))), width) : [];
    return [...densityLines(dist, scale, width), ...summary];
  }
  if (kind === "dists") {
    const [compared, omitted] = comparedIn(run, fields);
    const format = scale.tickFormat ? formatOnAxis(scale) : formatOf(tagged);
    const rows = compared.map((one) => ({
      ...one,
      summary: hasSummary ? intervalOf(one.dist, format) : "",
    }));
    return [...comparisonLines(rows, scale, width), ...more(omitted)];
  }
  if (kind !== "relativeValues") return planeLines(planeChart(run, fields), width);
  const [rows, omitted] = relativeValues(run, fields);
  return [...gridLines(transposed(rows), width), ...more(omitted)];
}
