/** Draws a chart with Observable Plot, at the width that the page gives it. */
import * as Plot from "@observablehq/plot";
import { isLogarithmic } from "@ogive/estimate-views/axis";
import { formatOnAxis, ticksOf } from "@ogive/estimate-views/ticks";
import type { Axis, Chart, Series } from "@ogive/estimate-views/chart";
import { element } from "./dom.js";
import { addReadout } from "./readout.js";

type Plotted = ReturnType<typeof Plot.plot>;

/** The least pixels between two labels of an axis. */
const LABEL_GAP = 8;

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

function scaleOf(axis: Axis, most: number): Plot.ScaleOptions {
  const { type, domain, constant, exponent, label = null, tickFormat, isWhole } = axis;
  const format = formatOnAxis(axis);
  const forNumbers = (x: number): string => (isWhole && x % 1 ? "" : format(x));
  return {
    type,
    domain,
    constant,
    exponent,
    label,
    // On a logarithmic axis d3 gives too many, or none near 0.
    ticks: isLogarithmic(axis) ? ticksOf(axis, most) : most,
    tickFormat: type === "utc" ? tickFormat : forNumbers,
  };
}

const labelsOf = (plot: Element, axis: "x" | "y"): Element[] => [
  ...plot.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`),
];

const widest = (labels: Element[]): number =>
  Math.max(0, ...labels.map((label) => label.getBoundingClientRect().width));

/** Keeps every label, or every second or third, so that none touches or repeats its neighbour. */
function thinOut(plot: Element): void {
  const labels = labelsOf(plot, "x");
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const clashes = (i: number, next: number): boolean =>
    next < labels.length &&
    labels[i].textContent !== "" &&
    (boxes[i].right + LABEL_GAP > boxes[next].left ||
      labels[i].textContent === labels[next].textContent);
  let stride = 1;
  while (labels.some((_, i) => i % stride === 0 && clashes(i, i + stride))) stride++;
  const ticks = [...plot.querySelectorAll('[aria-label="x-axis tick"] path')];
  for (const marks of [labels, ticks])
    for (const mark of marks.filter((_, i) => i % stride > 0)) mark.remove();
}

export function draw(chart: Chart, height: number): HTMLElement {
  const { title, description, x, y, series, readings } = chart;
  const names = [...new Set(series.map(({ name }) => name))];
  const colourOf = (name: string | undefined): string =>
    COLOURS[names.indexOf(name) % COLOURS.length];
  const frame = element("div", { className: "chart" });
  frame.style.height = `${height}px`;
  function plotted(
    width: number,
    marginLeft: number,
    marginRight: number,
    leastTicks: number,
  ): Plotted {
    const across = scaleOf(x, Math.max(leastTicks, Math.floor(width / 75)));
    const up: Plot.ScaleOptions = y ? { ...scaleOf(y, 5), grid: true } : { axis: null };
    const plot = Plot.plot({
      width,
      height,
      marginTop: 22,
      marginLeft,
      marginRight,
      marginBottom: (x.label ? 38 : 24) + (x.type === "utc" ? 10 : 0),
      style: { fontSize: "11.5px" },
      ariaLabel: description,
      x: across,
      y: up,
      marks: [
        // Left to itself, a log axis gives no label to a tick such as 5 or 7.
        x.type === "log" ? Plot.axisX({ ticks: across.ticks, text: formatOnAxis(x) }) : null,
        y?.type === "log" ? Plot.axisY({ ticks: up.ticks, text: formatOnAxis(y) }) : null,
        Plot.frame({ anchor: "bottom", strokeOpacity: 0.4 }),
        ...series.map((one) => marksOf(one, colourOf(one.name))),
      ],
    });
    plot.setAttribute("role", "img");
    frame.replaceChildren(plot);
    return plot;
  }
  new ResizeObserver(([{ contentRect }]) => {
    const { width } = contentRect;
    if (width === 0) return;
    const usual = [y ? 54 : 12, 12] as const;
    let plot = plotted(width, ...usual, 3);
    // Only drawing the labels tells how much room they need.
    const overhang = widest(labelsOf(plot, "x")) / 2;
    const [left, right] = [Math.max(overhang, widest(labelsOf(plot, "y")) + 12), overhang].map(
      (needed, i) => Math.max(usual[i], Math.min(needed, width / (y ? 3 : 7))),
    );
    if (left > usual[0] || right > usual[1]) plot = plotted(width, left, right, 3);
    thinOut(plot);
    // Of a few long labels only one may be left, while among more there are two that fit.
    if (labelsOf(plot, "x").length < 2) thinOut((plot = plotted(width, left, right, 7)));
    if (readings) addReadout(frame, readings, (at) => plot.scale("x")?.apply(at));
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
