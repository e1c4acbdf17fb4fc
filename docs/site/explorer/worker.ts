/** Some families take a second for their moments, which must not hold up the sliders. */
import families from "virtual:families";
import type { Chart } from "@ogive/estimate-views/chart";
import { serve } from "../common/runner.js";
import { chartsOf } from "./curves.js";

export interface Question {
  index: number;
  params: number[];
}

export interface Answer {
  charts: Chart[];
  moments: [string, number][];
}

serve(({ index, params }: Question): Answer => {
  const { family } = families[index];
  return { charts: chartsOf(family, params), moments: Object.entries(family.moments(...params)) };
});
