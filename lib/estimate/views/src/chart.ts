/** A chart as plain data, which the site and `ogive run` each draw in their own way. */
export interface Chart {
  title?: string;
  /** What it shows, for those who cannot see it. */
  description: string;
  x: Axis;
  /** With none, heights are relative and no axis is drawn. */
  y?: Axis;
  series: Series[];
  /** What to say of the place under the pointer. */
  readings?: { x: number; text: string }[];
}

export interface Axis {
  type?: "linear" | "log" | "symlog" | "pow" | "utc";
  label?: string;
  domain?: [number, number];
  /** Of a `symlog` axis. */
  constant?: number;
  /** Of a `pow` axis. */
  exponent?: number;
  /** In d3's notation. */
  tickFormat?: string;
  /** The suffix for thousands, to match the figures beside the chart: "k" by default. */
  thousand?: "k" | "K";
  isWhole?: boolean;
}

export interface Series {
  kind: "area" | "line" | "steps" | "band" | "dots" | "stems";
  /** Series of one name share a colour and an entry in the legend. */
  name?: string;
  points: Point[];
}

export interface Point {
  x: number;
  y: number;
  /** The lower edge of a band. */
  base?: number;
  /** Written above a stem. */
  label?: string;
}
