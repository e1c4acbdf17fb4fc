import type { ByMoment } from "@ogive/core-moments";

type AtPoint = ((x: number, ...params: number[]) => number) & {
  factory(...params: number[]): (x: number) => number;
};

export interface Parameter {
  name: string;
  description: string;
  example: number;
}

/** A folder of lib/dists. */
export interface Family {
  name: string;
  parameters: Parameter[];
  densityName: "pdf" | "pmf";
  density: AtPoint;
  cdf: AtPoint;
  quantile: AtPoint;
  isValid(...params: number[]): boolean;
  moments(...params: number[]): ByMoment<number>;
}
