/** Runs any statistic along its data: over all values so far, a window, or exponential weights. */
export { columnsOf } from "./columns.js";
export {
  type AnyStatistic,
  type PairStatistic,
  type RunningOptions,
  RUNNING_OPTIONS,
  type Settings,
  settingsOf,
  type Statistic,
  summaryOf,
} from "./settings.js";
export { centeredSeriesOf, seriesOf } from "./series.js";
export { type Running, runningOf } from "./stepwise.js";
