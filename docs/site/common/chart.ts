export type * from "../../../lib/ogive/src/views/chart.js";
