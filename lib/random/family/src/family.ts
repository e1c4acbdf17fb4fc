import { toNumber } from "@ogive/core-data";
import { type Formula, type Instance, methodOf, PARAMS, shared } from "./distribution.js";
import type { ByOptional, Constructor, Definition, Family } from "./types.js";

/** `args` as the parameters of `family`. It throws if they cannot be. */
function checked(family: Family, args: unknown[]): number[] {
  const { name, parameterNames, parameterDescriptions } = family;
  const params = parameterNames.map((_, i) => toNumber(args[i]));
  if (family.isValid(...params)) return params;
  const bad = params.findIndex(Number.isNaN);
  if (bad >= 0) {
    const found = typeof args[bad] === "string" ? `"${args[bad]}"` : String(args[bad]);
    throw new TypeError(`${name}'s ${parameterNames[bad]} must be a number, not ${found}`);
  }
  const rules = parameterNames.map((each, i) => `${each} (${parameterDescriptions[i]})`);
  throw new RangeError(
    `${name}(${params.join(", ")}) is out of range. It takes ${rules.join(", ")}`,
  );
}

/** The property for the parameter at `index`. */
function accessor(index: number, enumerable: boolean): PropertyDescriptor {
  return {
    enumerable,
    get(this: Instance) {
      return this[PARAMS][index];
    },
    set(this: Instance, value: unknown) {
      const args = this[PARAMS].map((param, i) => (i === index ? value : param));
      this[PARAMS] = checked(this.family, args);
    },
  };
}

/** The class of a family's distributions, with the family's description and functions on it. */
export function familyOf<
  P extends number[],
  Property extends string,
  Has extends keyof ByOptional<unknown>,
>(definition: NoInfer<Definition<P>>): Constructor<P, Property, Has> {
  const { name, className, parameters, aliases, defaults = [], functions } = definition;
  const parameterNames = Object.keys(parameters);
  // One name for each parameter is the object's own, so that JSON and spreading show it.
  const own = (aliases ?? parameterNames).map((key, i) => [key, accessor(i, true)] as const);

  // A class could not be called without `new`.
  function construct(this: Instance, ...args: unknown[]): unknown {
    if (!new.target) return Reflect.construct(construct, args);
    const value = checked(family, args.length > 0 ? args : defaults);
    Object.defineProperty(this, PARAMS, { value, writable: true });
    for (const [key, property] of own) Object.defineProperty(this, key, property);
    return this;
  }

  const family = Object.assign(construct, functions, {
    familyName: name,
    parameterNames,
    parameterDescriptions: Object.values(parameters),
    isDiscrete: !functions.pdf,
    density: functions.pdf ?? functions.pmf,
    logDensity: functions.logpdf ?? functions.logpmf,
  }) as unknown as Family;

  const inherited: PropertyDescriptorMap = {
    constructor: { value: family, writable: true },
    family: { value: family },
  };
  aliases?.forEach((_, i) => (inherited[parameterNames[i]] = accessor(i, false)));
  const { support: _s, isValid: _v, moments: _m, random: _r, ...ofPoint } = functions;
  for (const [key, f] of Object.entries(ofPoint)) {
    inherited[key] = { value: methodOf(f as unknown as Formula), writable: true };
  }
  construct.prototype = Object.create(shared, inherited);
  Object.defineProperty(construct, "name", { value: className });
  return family as unknown as Constructor<P, Property, Has>;
}
