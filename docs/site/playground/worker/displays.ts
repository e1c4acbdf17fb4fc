/** The views of Squiggle's distributions, plots, tables and calculators. */
import {
  Dict,
  type Display,
  Dist,
  type Fn,
  type List,
  numberFormat,
  pointMasses,
  type Run,
  shapeOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import type { Scale } from "@ogive/estimate-views/axis";
import { type Column, columnsOf, inputsOf } from "@ogive/estimate-views/displays";
import {
  comparedIn,
  functionChart,
  planeChart,
  relativeValues,
  scaleOf,
} from "@ogive/estimate-views/plots";
import { briefOf, field, formatOf, tag } from "@ogive/estimate-views/values";
import type { Cell, Table, View } from "../protocol.js";
import { densityChart, densityCharts, type Profile } from "./density.js";
import { comparisonOf, summaryOf } from "./distribution.js";
import { htmlOf } from "./html.js";

const MAX_ROWS = 100;

/** A value, with the run that it belongs to and the reader's choice of axis. */
export interface Subject {
  value: Value;
  model: Run;
  samples: number;
  isLog?: boolean;
}

function profileOf(dist: Dist, name?: string): Profile {
  const curve = dist.exact ? undefined : shapeOf(dist).curve;
  const density = curve && ((x: number): number => curve.height(x));
  return { name, distribution: dist, masses: pointMasses(dist), density };
}

/** A value's own format serves its axis too. */
function scaleFor(value: Value, scale: Scale = {}): Scale {
  return { ...scale, tickFormat: scale.tickFormat ?? tag<string>(value, "numberFormat") };
}

function textTable([columns, ...rows]: string[][], omitted: number): Table {
  return { columns, cells: rows.map((row) => row.map((text) => ({ text }))), omitted };
}

/** The distributions in a column share an axis, so that they can be compared. */
function cellsOf({ cellAt }: Column, rows: List): Cell[] {
  const charted: { cell: Cell; value: Value; profile: Profile }[] = [];
  const cells = rows.map((row): Cell => {
    try {
      const value = cellAt(row);
      const [bare, cell] = [untagged(value), { text: briefOf(value) }];
      if (bare instanceof Dist && Number.isFinite(bare.quantile(0.5)))
        charted.push({ cell, value, profile: profileOf(bare) });
      return cell;
    } catch (error) {
      return { text: `Error: ${(error as Error).message}` };
    }
  });
  if (charted.length === 0) return cells;
  const profiles = charted.map(({ profile }) => profile);
  densityCharts(profiles, scaleFor(charted[0].value)).forEach((chart, i) => {
    charted[i].cell.chart = chart;
  });
  return cells;
}

function tableView(table: Dict): View {
  const data = field(table, "data") as List;
  const rows = data.slice(0, MAX_ROWS);
  const columns = columnsOf(table);
  const cells = columns.map((column) => cellsOf(column, rows));
  return {
    kind: "table",
    columns: columns.map(({ name }) => name),
    cells: rows.map((_, i) => cells.map((column) => column[i])),
    omitted: data.length - rows.length,
  };
}

function calculatorView(calculator: Dict): View {
  const description = field<string>(calculator, "description");
  return {
    kind: "calculator",
    description: description === undefined ? undefined : htmlOf(description),
    inputs: inputsOf(calculator),
    runsAtOnce: field<boolean>(calculator, "autorun") ?? true,
  };
}

const hasSummary = (plot: Dict): boolean => field<boolean>(plot, "showSummary") ?? true;

/** A plot's figures are written as its value asks, or else as its axis is. */
function formatIn(value: Value, { tickFormat, type }: Scale): (x: number) => string {
  const followsAxis = tickFormat !== undefined && type !== "utc" && !tag(value, "numberFormat");
  return followsAxis ? numberFormat(tickFormat) : formatOf(value);
}

export function distView({ value, samples, isLog }: Subject, dist: Dist, plot: Dict): View {
  const [profile, scale] = [profileOf(dist), scaleFor(value, scaleOf(plot, "xScale"))];
  const chart = densityChart([profile], scale, isLog);
  if (!hasSummary(plot)) return { kind: "chart", chart };
  return {
    kind: "chart",
    chart,
    summary: summaryOf(profile, formatIn(value, scale), samples, true),
  };
}

function comparisonView({ value, model, isLog }: Subject, plot: Dict): View {
  const [compared, omitted] = comparedIn(model, plot);
  const profiles = compared.map(({ dist, name }) => profileOf(dist, name));
  const scale = scaleFor(value, scaleOf(plot, "xScale"));
  const chart = densityChart(profiles, scale, isLog);
  if (!hasSummary(plot)) return { kind: "chart", chart };
  const rows = comparisonOf(profiles, formatIn(value, scale));
  return { kind: "chart", chart, table: textTable(rows, omitted) };
}

/** A function that no plot asks for may well take something other than a number. */
export function functionView({ model, isLog }: Subject, fn: Fn): View {
  try {
    return { kind: "chart", chart: functionChart(model, fn, new Dict(), isLog) };
  } catch (error) {
    if (fn.parameters[0].domain) throw error;
    return { kind: "note", text: `It cannot be drawn from 0 to 10: ${(error as Error).message}` };
  }
}

export function displayView(subject: Subject, { type, kind, fields }: Display): View {
  if (type === "table") return tableView(fields);
  if (type === "calculator") return calculatorView(fields);
  if (kind === "dist") return distView(subject, field(fields, "dist") as Dist, fields);
  if (kind === "dists") return comparisonView(subject, fields);
  if (kind === "relativeValues")
    return { kind: "table", ...textTable(...relativeValues(subject.model, fields)) };
  return { kind: "chart", chart: planeChart(subject.model, fields, subject.isLog) };
}
