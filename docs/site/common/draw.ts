/** Draws a chart with Observable Plot, at the width that the page gives it. */
import * as Plot from "@observablehq/plot";
import { numberFormat } from "@ogive/estimate-squiggle";
import type { Axis, Chart, Series } from "./chart.js";
import { element } from "./dom.js";
import { compact } from "./numbers.js";

const COLOURS = ["accent", "warm", "green", "violet", "error", "muted"].map((c) => `var(--${c})`);

function marksOf({ kind, points }: Series, colour: string): Plot.Markish {
  const line = { x: "x", y: "y", stroke: colour, strokeWidth: 1.75 };
  const fill = { x: "x", y: "y", fill: colour };
  const shade = { fill: colour, fillOpacity: 0.18 };
  switch (kind) {
    case "area":
      return [Plot.areaY(points, { x: "x", y1: 0, y2: "y", ...shade }), Plot.line(points, line)];
    case "line":
      return Plot.line(points, line);
    case "steps":
      return Plot.line(points, { ...line, curve: "step-after" });
    case "band":
      return Plot.areaY(points, { x: "x", y1: "base", y2: "y", ...shade, clip: true });
    case "dots":
      return Plot.dot(points, { ...fill, r: 1.5, fillOpacity: 0.35 });
    case "stems":
      return [
        Plot.ruleX(points, line),
        Plot.dot(points, { ...fill, r: points.length > 60 ? 1.25 : 3 }),
        Plot.text(points, { x: "x", y: "y", text: "label", dy: -11 }),
      ];
  }
}

/** Round numbers for a logarithmic axis, as many as fit. d3 gives too many, or none near 0. */
function roundTicks({ domain: [low, high] = [1, 1], constant = 0 }: Axis, most: number): number[] {
  const least = low > 0 ? low : 2 * constant;
  const [first, last] = [least, Math.max(-low, high)].map((x) => Math.floor(Math.log10(x)));
  const powers = Array.from({ length: last - first + 1 }, (_, i) => 10 ** (first + i));
  const fitting = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((digits) =>
    powers
      .flatMap((power) => digits.map((digit) => digit * power))
      .filter((x) => x >= least && x <= Math.max(-low, high)),
  );
  const sizes =
    fitting.find(({ length }) => length <= most) ??
    fitting[3].filter((_, i, all) => i % Math.ceil(all.length / most) === 0);
  return [...sizes.map((x) => -x), 0, ...sizes].filter((x) => x >= low && x <= high);
}

function scaleOf({ isWhole, tickFormat, label, ...axis }: Axis, most: number): Plot.ScaleOptions {
  const ticks = axis.type?.endsWith("log") ? roundTicks(axis, most) : most;
  const plain = (x: number): string => (isWhole && x % 1 ? "" : compact(x, 8));
  const forNumbers = tickFormat === undefined ? plain : numberFormat(tickFormat);
  return {
    ...axis,
    ticks,
    label: label ?? null,
    tickFormat: axis.type === "utc" ? tickFormat : forNumbers,
  };
}

export function draw({ title, description, x, y, series }: Chart, height: number): HTMLElement {
  const names = [...new Set(series.map(({ name }) => name))];
  const colourOf = (name: string | undefined): string =>
    COLOURS[names.indexOf(name) % COLOURS.length];
  const frame = element("div", { className: "chart" });
  frame.style.height = `${height}px`;
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === 0) return;
    const plot = Plot.plot({
      width: contentRect.width,
      height,
      marginTop: 22,
      marginLeft: y ? 54 : 24,
      marginRight: 24,
      marginBottom: x.label ? 38 : 24,
      style: { fontSize: "11.5px" },
      ariaLabel: description,
      x: scaleOf(x, Math.max(2, Math.floor(contentRect.width / 75))),
      y: y ? { ...scaleOf(y, 5), grid: true } : { axis: null },
      marks: [
        Plot.frame({ anchor: "bottom", strokeOpacity: 0.4 }),
        ...series.map((one) => marksOf(one, colourOf(one.name))),
      ],
    });
    plot.setAttribute("role", "img");
    frame.replaceChildren(plot);
  }).observe(frame);
  const legend = names.flatMap((name) => {
    if (name === undefined) return [];
    const entry = element("span", {}, `■ ${name} `);
    entry.style.color = colourOf(name);
    return entry;
  });
  const caption = title !== undefined && element("figcaption", {}, title);
  return element("figure", {}, caption, element("div", { className: "note" }, ...legend), frame);
}
