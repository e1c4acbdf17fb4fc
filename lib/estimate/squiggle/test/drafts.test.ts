import { call, deserialize, Dict, run, serialize, untagged } from "@ogive/estimate-squiggle";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Budget } from "../src/evaluation/budget.js";

const SEEDED = { seed: 1875, numRuns: 40 };
const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const loop = (count, start, step) => `List.upTo(1, ${count}) -> reduce(${start}, {|a, i| ${step}})`;

/**
 * Applies each change to an earlier version, usually the latest, inside one loop. Gives every version,
 * and what `read` saw of each while it was new.
 */
function versionsOf(start, changes, read) {
  const steps = changes.map(
    ([back, [code]], i) => `{|v| { a = v[${Math.max(i - back, 0)}]; ${code} }}`,
  );
  const { bindings } = run(`
    both = reduce([${steps}], [[${start}], []], {|state, step|
      a = step(state[0])
      [List.append(state[0], a), List.append(state[1], ${read})]
    })`);
  return bindings.both;
}

function expectedOf(start, changes) {
  const versions = [start];
  changes.forEach(([back, [, apply]], i) => versions.push(apply(versions[Math.max(i - back, 0)])));
  return versions;
}

const historyOf = (...changes) =>
  fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 0, 0, 1, 5), fc.oneof(...changes)), {
    maxLength: 80,
    size: "max",
  });

test("every version of a list is what copying gives", () => {
  const items = fc
    .tuple(fc.constantFrom(0, 1, 2, 7, 60, 400), fc.nat(999))
    .map((args) => range(...args));
  const index = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -500, max: 500 }));
  const changes = historyOf(
    fc.nat(999).map((x) => [`List.append(a, ${x})`, (a) => [...a, x]]),
    items.map((b) => [`concat(a, [${b}])`, (a) => [...a, ...b]]),
    items.map((b) => [`concat([${b}], a)`, (a) => [...b, ...a]]),
    items.map((b) => [`List.flatten([a, [${b}]])`, (a) => [...a, ...b]]),
    index.map((i) => [`List.slice(a, ${i})`, (a) => a.slice(i)]),
    fc.tuple(index, index).map(([i, j]) => [`List.slice(a, ${i}, ${j})`, (a) => a.slice(i, j)]),
  );
  const read = "a == [] ? [] : [List.first(a), a[floor(List.length(a) / 2)], List.last(a)]";
  const property = fc.property(changes, (changes) => {
    const want = expectedOf(range(300), changes);
    const seen = want.slice(1).map((a) => (a.length ? [a[0], a[a.length >> 1], a.at(-1)] : []));
    expect(JSON.stringify(versionsOf("List.upTo(0, 299)", changes, read))).toBe(
      JSON.stringify([want, seen]),
    );
  });
  fc.assert(property, SEEDED);
});

test("every version of a dict is what copying gives, in its order", () => {
  const key = fc.oneof(fc.nat(4), fc.nat(90)).map((i) => `k${i}`);
  const entries = fc.array(fc.tuple(key, fc.nat(999)), { maxLength: 30 });
  const text = (pairs) => `Dict.fromList(${JSON.stringify(pairs)})`;
  const set = (pairs) => (a) => new Map([...a, ...pairs]);
  const omit = (keys) => (a) => new Map([...a].filter(([each]) => !keys.includes(each)));
  const changes = historyOf(
    fc.tuple(key, fc.nat(999)).map(([k, x]) => [`Dict.set(a, "${k}", ${x})`, set([[k, x]])]),
    key.map((k) => [`Dict.delete(a, "${k}")`, omit([k])]),
    fc.array(key).map((keys) => [`Dict.omit(a, ${JSON.stringify(keys)})`, omit(keys)]),
    entries.map((b) => [`Dict.merge(a, ${text(b)})`, set(b)]),
    entries.map((b) => [`Dict.mergeMany([a, ${text(b)}, {}])`, set(b)]),
  );
  const start = range(60).map((i) => [`k${i}`, i]);
  const property = fc.property(changes, (changes) => {
    const want = expectedOf(new Map(start), changes);
    const [versions, seen] = versionsOf(
      text(start),
      changes,
      '[Dict.size(a), Dict.has(a, "k1") ? a.k1 : -1]',
    );
    expect(versions.map((a) => [...a].join())).toEqual(want.map((a) => [...a].join()));
    expect(seen).toEqual(want.slice(1).map((a) => [a.size, a.get("k1") ?? -1]));
  });
  fc.assert(property, SEEDED);
});

test("the host gets arrays and Maps, wherever the loop left them", () => {
  const step = `{
    xs = List.append(a.xs, i)
    d = Dict.set(a.d, "k" + i, [xs])
    {xs, d, f: {|| xs}, tagged: Tag.name([xs], "x"), table: Table([xs], {columns: []})}
  }`;
  const { result } = run(loop(300, "{xs: [], d: {}}", step));
  for (const state of [result, deserialize(serialize(result))]) {
    const { xs, d, f, tagged, table } = state.toJSON();
    expect(d).toBeInstanceOf(Dict);
    const lists = [
      xs,
      d.get("k300")[0],
      call(f, []),
      untagged(tagged)[0],
      table.fields.get("data")[0],
    ];
    for (const list of lists) expect(list).toStrictEqual(range(300, 1));
  }
});

test("a loop leaves the host's list as it was, even if that is frozen", () => {
  const list = Object.freeze(range(300));
  const { result } = run(`{|xs| ${loop(3, "[xs, xs]", "[List.append(a[0], i), a[1]]")}}`);
  expect(call(result, [list])).toEqual([[...list, 1, 2, 3], range(300)]);
});

test("a loop that fails leaves later ones working", () => {
  const failing = loop(400, "[]", 'i < 400 ? List.append(a, i) : throw("no")');
  const { result } = run(`try({|| ${failing}}, {|| ${loop(400, "[]", "List.append(a, i)")}})`);
  expect(result).toStrictEqual(range(400, 1));
});

describe("the copying is close to linear", () => {
  function wordsFor(source) {
    const allocate = vi.spyOn(Budget.prototype, "allocate");
    run(source);
    const words = allocate.mock.calls.reduce((total, [each]) => total + each, 0);
    allocate.mockRestore();
    return words;
  }

  test.each([
    ["[0]", "List.append(a, List.last(a) + a[i - 1] / List.length(a))"],
    ["[]", "a == [] ? [i] : concat([i], a)"],
    ["[]", "List.flatten([a, [i, i]])"],
    ["[0]", "List.slice(concat(a, [i, i]), 1)"],
    ["{log: []}", "{log: List.append(a.log, i)}"],
    ["[]", "reduce([1, 2], a, List.append)"],
    ["{}", 'Dict.has(a, "k" + i) ? a : Dict.set(a, "k" + i, Dict.size(a))'],
    ["{}", 'Dict.delete(Dict.merge(a, {("a" + i): 1, ("b" + i): 2}), "a" + (i - 1))'],
    ["{even: []}", 'Dict.set(a, "even", List.append(a.even, 2 * i))'],
  ])("from %s by %s", (start, step) => {
    expect(wordsFor(loop(10_000, start, step)) / wordsFor(loop(1000, start, step))).toBeLessThan(
      14,
    );
  });
});
