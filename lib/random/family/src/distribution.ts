// What the distributions of all families inherit.
import type { ByMoment } from "@ogive/core-moments";
import type { Distribution, Family } from "./types.js";

export type Formula = (...args: number[]) => number;

export const PARAMS: unique symbol = Symbol("params");

export interface Instance extends Distribution {
  [PARAMS]: number[];
}

const MOMENTS: (keyof ByMoment<number>)[] = [
  "mean",
  "variance",
  "stdev",
  "skewness",
  "kurtosis",
  "median",
  "mode",
  "entropy",
];

const GETTERS: Record<string, (family: Family, params: number[]) => unknown> = {
  params: (_family, params) => [...params],
  support: ({ support }, params) => support(...params),
  random: ({ random }, params) =>
    Object.assign(() => random(...params), {
      factory: (options?: object) => random.factory(...params, options),
    }),
};
for (const name of MOMENTS) GETTERS[name] = ({ moments }, params) => moments[name](...params);

function describe(this: Instance): string {
  return `${this.family.name}(${this[PARAMS].join(", ")})`;
}

/** Node would otherwise show each parameter as `[Getter/Setter]`. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

export const shared: object = { toString: describe, [INSPECT]: describe };
Object.defineProperty(shared, "toString", { enumerable: false });
for (const [name, read] of Object.entries(GETTERS)) {
  Object.defineProperty(shared, name, {
    get(this: Instance) {
      return read(this.family, this[PARAMS]);
    },
  });
}

/** `f` as a method, which takes the data and supplies the parameters. */
export function methodOf(f: Formula): (this: Instance, x: number) => number {
  return function (x) {
    // Engines inline a call with named arguments, but not a spread.
    const params = this[PARAMS];
    return f(x, params[0], params[1], params[2], params[3]);
  };
}
