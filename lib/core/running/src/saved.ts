// States as JSON, which has no NaN, no infinity and no −0.

/** A record of numbers or of such records, with text for each number that JSON lacks. */
export type Encoded = number | string | Encoded[] | { [key: string]: Encoded };

/** The format of every saved state. A change of any state's fields needs a new one, and a migration. */
export const VERSION = 1;

export function encode(value: unknown): Encoded {
  if (Array.isArray(value)) return value.map(encode);
  if (typeof value !== "number") return mapFields(value as object, encode);
  return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value);
}

/** The inverse of `encode`, for a value that is built like `model`. An array's model is its first element. */
export function decode<T>(saved: unknown, model: T, path = "state"): T {
  if (typeof model === "number") {
    const isSpecial = ["NaN", "Infinity", "-Infinity", "-0"].includes(saved as string);
    if (typeof saved === "number" || isSpecial) return Number(saved) as T;
  } else if (Array.isArray(model)) {
    if (Array.isArray(saved)) return saved.map((each) => decode(each, model[0], `${path}[]`)) as T;
  } else if (typeof saved === "object" && saved !== null) {
    const fields = saved as Record<string, unknown>;
    return mapFields(model as object, (each, key) =>
      decode(fields[key], each, `${path}.${key}`),
    ) as T;
  }
  throw new TypeError(`${path} is missing or damaged`);
}

function mapFields<T>(record: object, f: (value: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value, key)]));
}

/** What every saved state begins with. */
export interface Saved {
  /** The version of the format. */
  version: number;
  /** What it is the state of. */
  statistic: string;
}

/** The saved state that `other` is, or gives. It throws unless that is one of `statistic`. */
export function savedBy(other: unknown, statistic: string): Saved {
  const saved = ((other as { toJSON?(): unknown })?.toJSON?.() ?? other) as Saved;
  if (typeof saved?.version !== "number") throw new TypeError("state must come from toJSON()");
  if (saved.version !== VERSION) {
    throw new RangeError(`state has format ${saved.version}, and this release reads ${VERSION}`);
  }
  if (saved.statistic === statistic) return saved;
  throw new TypeError(`state is of ${JSON.stringify(saved.statistic)}, not of "${statistic}"`);
}
