// Checks a family that a test is given by name, and its parameters.

/** Looks up `y` among the families of one `kind`. */
export function familyNamed<F>(y: string, families: ReadonlyMap<string, F>, kind: string): F {
  const family = families.get(y);
  if (family) return family;
  const names = [...families.keys()].join(", ");
  throw new RangeError(`y must name a ${kind} family, not "${y}". They are: ${names}`);
}

/** The parameters, if they suit the family that has this cdf. */
export function paramsOf(
  name: string,
  cdf: (x: number, ...params: number[]) => number,
  params: unknown[],
): number[] {
  const wanted = cdf.length - 1;
  if (!params.every((param) => typeof param === "number") || params.length !== wanted) {
    const found = params.map((param) => (typeof param === "number" ? param : typeof param));
    throw new TypeError(`params must be ${wanted} numbers for ${name}, not (${found.join(", ")})`);
  }
  if (Number.isNaN(cdf(0, ...params))) {
    throw new RangeError(`params (${params.join(", ")}) are out of range for ${name}`);
  }
  return params;
}
