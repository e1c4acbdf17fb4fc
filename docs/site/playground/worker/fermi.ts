import type { Estimate } from "@ogive/estimate-engine";
import { fermi } from "@ogive/estimate-fermi";
import { brief } from "@ogive/estimate-fermi/report";
import { formatNumber } from "@ogive/estimate-text";
import type { Mass } from "@ogive/estimate-views/shared-axis";
import { linspace, justBelow } from "@ogive/estimate-views/numbers";
import {
  MAX_ROWS,
  type Mark,
  type Outcome,
  type Row,
  type Settings,
  type View,
} from "../protocol.js";
import { densityChart } from "./density.js";
import { summaryOf } from "./distribution.js";

/** A point mass of 1% or more shows as a quantile that repeats. */
function massesOf(answer: Estimate): Mass[] {
  const quantiles = linspace(0.001, 0.999, 201).map((p) => answer.quantile(p));
  const places = new Set(quantiles.filter((x, i) => x === quantiles[i - 1]));
  return [...places].map((x) => [x, answer.cdf(x) - answer.cdf(justBelow(x))]);
}

function viewOf(answer: Estimate, isResult: boolean, isLog?: boolean): View {
  const profile = { distribution: answer, masses: massesOf(answer) };
  return {
    kind: "chart",
    chart: densityChart([profile], { thousand: "K" }, isLog),
    summary: summaryOf(profile, formatNumber, answer.samples, isResult),
  };
}

function rowOf(
  step: string | number,
  label: string,
  answer: Estimate,
  state: Row["state"] = "closed",
): Row {
  const isCertain = answer.exact && answer.stdev === 0;
  return {
    step,
    label,
    brief: brief(answer).replace(" ", " to "),
    state: isCertain ? undefined : state,
  };
}

export function runFermi(source: string, settings: Settings): Outcome {
  const { estimate: last, steps, errors, sensitivity } = fermi(source, settings);
  const starts = [0, ...Array.from(source.matchAll(/\n|$/g), ({ index }) => index + 1)];
  const marks = errors.map(
    (error): Mark => ({
      ...error,
      severity: "error",
      from: starts[error.line - 1],
      to: starts[error.line] - 1,
    }),
  );
  return {
    marks: () => marks,
    driversAt: () =>
      sensitivity().map(({ line, input, share }) => ({ label: `line ${line}: ${input}`, share })),
    viewAt([step], isLog) {
      if (step === "result") return viewOf(last, true, isLog);
      if (typeof step === "number") return viewOf(steps[step].estimate, false, isLog);
      const rows = steps
        .slice(0, MAX_ROWS)
        .map(({ line, input, estimate }, i) => rowOf(i, `Line ${line}: ${input}`, estimate));
      return {
        kind: "rows",
        rows: [rowOf("result", "Result", last, "open"), ...rows],
        omitted: steps.length - rows.length,
      };
    },
  };
}
