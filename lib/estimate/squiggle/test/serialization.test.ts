import { readFileSync } from "node:fs";
import {
  call,
  Dict,
  Domain,
  Duration,
  deserialize,
  Instant,
  run,
  sensitivity,
  serialize,
  Tagged,
  tagsOf,
} from "@ogive/estimate-squiggle";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const throughJson = (data) => JSON.parse(JSON.stringify(data));
const restored = (value) => deserialize(throughJson(serialize(value)));
const stored = () =>
  JSON.parse(readFileSync(new URL("data/format-1.json", import.meta.url), "utf8"));

test("data comes back as it was", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("type", "vType", "__proto__", "kind", "0"));
  const { value } = fc.letrec((tie) => ({
    dict: fc
      .array(fc.tuple(key, tie("value")), { maxLength: 4 })
      .map((entries) => new Dict(entries)),
    bare: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.double(), fc.constantFrom(NaN, -0, 0, Infinity, -Infinity)),
      fc.string({ unit: "binary" }),
      fc.boolean(),
      fc.integer().map((ms) => new Instant(ms)),
      fc.double().map((ms) => new Duration(ms)),
      fc.nat().map((max) => new Domain(-Infinity, max)),
      fc.array(tie("value"), { maxLength: 4 }),
      tie("dict"),
    ),
    value: fc.oneof(
      { maxDepth: 4 },
      tie("bare"),
      fc.tuple(tie("bare"), tie("dict")).map(([bare, tags]) => new Tagged(bare, tags)),
    ),
  }));
  const property = fc.property(value, (original) => {
    expect(restored(original)).toStrictEqual(original);
    expect(serialize(restored(original))).toEqual(serialize(original));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("distributions and functions come back with the same samples", () => {
  const leaf = fc.constantFrom(
    "x",
    "y",
    "(1 to 3)",
    "Sym.gamma(2, 3)",
    "SampleSet([1, 2, 3, 4, 9])",
    "(uniform(0, 1) .+ 2)",
  );
  const forms = [
    "A + B",
    "A * B",
    "max(A, B)",
    "mx(A, B, 7)",
    "truncateLeft(A, 0.5)",
    "PointSet(A)",
    "SampleSet.map(A, floor)",
    "normal(A, 1) ^ 2",
  ];
  const { dist } = fc.letrec((tie) => ({
    dist: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc
        .tuple(fc.constantFrom(...forms), tie("dist"), tie("dist"))
        .map(([form, a, b]) => `(${form.replace("A", a).replace("B", b)})`),
    ),
  }));
  const property = fc.property(dist, dist, (a, b) => {
    const source = `x = 1 to 10; y = x * beta(2, 2); a = ${a}; b = ${b}; {a, b, f: {|k| k * SampleSet(x) - y}}`;
    const { result } = run(source, { samples: 200, seed: 7 });
    const copy = restored(result);
    expect(serialize(copy)).toEqual(serialize(result));
    expect(throughJson(copy)).toEqual(throughJson(result));
    expect(call(copy.get("f"), [2]).samples()).toEqual(call(result.get("f"), [2]).samples());
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a restored function makes sources that are independent of what it captured", () => {
  expect(call(restored(run("x = normal(0, 3); {|| x - normal(0, 4)}").result), []).stdev).toBe(5);
});

test("a stored file of version 1 can be read", () => {
  const model = Object.fromEntries(deserialize(stored()));
  expect(model.data).toEqual([NaN, -Infinity, -0, "a", true, new Dict([["__proto__", 1]])]);
  expect([model.start.ms, model.wait.ms]).toEqual([Date.UTC(2020, 0, 1), 2 * 86_400_000]);
  expect(tagsOf(model.named).get("name")).toBe("Named");
  expect(model.price.quantile(0.95)).toBeCloseTo(10, 12);
  expect(sensitivity(model.price)).toEqual([{ name: "price", line: 1, share: 1 }]);
  expect([model.list.mean, model.heights.mean, model.heights.shape.mass]).toEqual([4, 3, 2]);
  expect(String(model.symbolic)).toBe("Normal(5,2)");
  expect(call(model.excess, [model.price, 1]).stdev).toBe(0);
  expect(() => call(model.excess, [0, 11])).toThrow("from 0 to 10");
  expect(call(model.builtin, [[1, 2]])).toBe(2);
  expect(model.scale).toMatchObject({ type: "scale", kind: "log" });
});

test("a value that is used twice is stored once, however deep", () => {
  const { result } = run(
    "List.upTo(1, 50000) -> List.reduce({x: 1 to 2}, {|a, i| {x: a.x + 1, a, b: a}})",
  );
  const saved = serialize(result);
  expect(saved.nodes.length).toBe(1 + 2 * 50_001);
  const copy = deserialize(throughJson(saved));
  expect(copy.get("a")).toBe(copy.get("b"));
  expect(copy.get("x").quantile(0.05)).toBeCloseTo(50_001, 6);
});

test.each([
  [null, "no saved Squiggle value"],
  [{ ...stored(), version: 2 }, "format version 2, and only 1"],
  [{ ...stored(), nodes: [] }, "damaged in its nodes"],
  [
    { ...stored(), nodes: [{ kind: "list", parts: [0] }] },
    "at node 0: expected parts that are earlier nodes",
  ],
  [{ ...stored(), nodes: [{ kind: "constructor" }] }, "constructor is no kind of node"],
  [{ ...stored(), nodes: [{ kind: "builtin", name: "eval" }] }, "there is no builtin eval"],
])("damaged data %# is refused", (data, cause) => {
  expect(() => deserialize(data)).toThrow(cause);
});

test("any damage gives a clear error, or a value that can be saved and summarized", () => {
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, part]) => [
      [holder, key],
      ...(part instanceof Object ? placesIn(part) : []),
    ]);
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.nat(40),
    fc.constantFrom(undefined, "NaN", "list", "run", "mixture"),
  );
  const text = JSON.stringify(stored());
  const property = fc.property(fc.nat(), junk, (at, damage) => {
    const data = JSON.parse(text);
    const places = placesIn(data);
    const [holder, key] = places[at % places.length];
    holder[key] = damage;
    try {
      const value = deserialize(throughJson(data));
      serialize(value);
      JSON.stringify(value);
    } catch (error) {
      expect(error.message).toMatch(
        /^the (saved value|data) |^some samples are not numbers|leaves no probability/,
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
