import { Readable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { iterErfinv } from "@ogive/iter-erfinv";
import { iterFromStrided } from "@ogive/iter-from-strided";
import { iterMap } from "@ogive/iter-map";
import { iterRandom } from "@ogive/iter-random";
import { describe, expect, test } from "vitest";
import { ROOT } from "../tools/workspace.js";
import { loadLibrary } from "./support/library.js";
import { output } from "./support/shell.js";

const library = await loadLibrary();
const main = (path) => library.get(path)?.default;

async function collect(iterator) {
  const values = [];
  for await (const value of iterator) values.push(value);
  return values;
}

const DONE = { value: undefined, done: true };
const fail = () => {
  throw new Error("broken");
};

// Each makes a source whose values come from `pull`, until that gives undefined.
function* generate(pull, close) {
  try {
    for (let value = pull(); value !== undefined; value = pull()) yield value;
  } finally {
    close();
  }
}
const nodeStream = (pull, close) =>
  new Readable({
    objectMode: true,
    read() {
      this.push(pull() ?? null);
    },
    destroy(error, done) {
      close();
      done(error);
    },
  });
const webStream = (pull, close) =>
  new ReadableStream({
    pull(controller) {
      const value = pull();
      if (value === undefined) controller.close();
      else controller.enqueue(value);
    },
    cancel: close,
  });
const SOURCES = {
  "a generator": generate,
  "a bare object": (pull, close) => ({
    next() {
      const value = pull();
      return { value, done: value === undefined };
    },
    return: close,
  }),
  "an async generator": async function* (pull, close) {
    yield* generate(pull, close);
  },
  "a Node stream": nodeStream,
  "a web stream": webStream,
  "a web stream that is not iterable": (pull, close) => {
    const stream = webStream(pull, close);
    return { getReader: () => stream.getReader() };
  },
};

describe.each(Object.entries(SOURCES))("over %s", (kind, make) => {
  function watch(next) {
    const seen = { pulls: 0, closes: 0 };
    const close = () => void seen.closes++;
    return [make(() => next(seen.pulls++), close), seen];
  }

  test("values are mapped in order, and the end is final", async () => {
    const iterator = iterErfinv(watch((i) => [0, -1, 2, "0", 1][i])[0]);
    expect(Symbol.asyncIterator in iterator).toBe(/async|stream/.test(kind));
    expect(await collect(iterator)).toEqual([0, -Infinity, NaN, NaN, Infinity]);
    expect(await iterator.next()).toEqual(DONE);
  });

  test("little is read ahead, and an early exit closes the source once", async () => {
    const [source, seen] = watch(() => 0);
    const iterator = iterErfinv(source);
    await iterator.next();
    await tick();
    expect(seen.pulls).toBeLessThanOrEqual(/stream/.test(kind) ? 32 : 1);
    for await (const _ of iterator) break;
    expect(await iterator.return("end")).toEqual({ value: "end", done: true });
    expect(await iterator.next()).toEqual(DONE);
    expect(seen.closes).toBe(1);
  });

  test("the source's error reaches the consumer, once", async () => {
    const iterator = iterErfinv(watch((i) => (i < 2 ? 0 : fail()))[0]);
    await expect(collect(iterator)).rejects.toThrow("broken");
    expect(await iterator.next()).toEqual(DONE);
  });

  test("a callback's error closes the source", async () => {
    const [source, seen] = watch(() => 0);
    await expect(collect(iterMap(source, fail))).rejects.toThrow("broken");
    expect(seen.closes).toBe(1);
  });
});

describe.each([
  ["Node", () => new Readable({ objectMode: true, read() {} }), (s) => s.destroyed],
  ["web", () => new ReadableStream(), async (s) => (await s.getReader().read()).done],
])("a silent %s stream is closed by return", (_, make, isClosed) => {
  test.each([0, 1])("with %i reads waiting", async (length) => {
    const stream = make();
    const iterator = iterErfinv(stream);
    const reads = Array.from({ length }, () => iterator.next());
    expect(await iterator.return()).toEqual(DONE);
    expect(await Promise.all(reads)).toEqual(reads.map(() => DONE));
    expect(await isClosed(stream)).toBe(true);
  });
});

test("a web stream is unlocked at its end", async () => {
  const stream = ReadableStream.from([0]);
  await collect(iterErfinv(stream));
  expect(stream.locked).toBe(false);
});

test("an iterator is read from where it stands, even if iterating it would start again", () => {
  const source = { next: () => ({ value: 1 }), [Symbol.iterator]: () => [0].values() };
  expect(iterErfinv(source).next().value).toBe(Infinity);
});

test("ten million values pass through a heap that could not hold them", () => {
  const program = `
    import { Readable } from "node:stream";
    import { iter } from "ogive";
    let batches = 1e4;
    const stream = new Readable({ objectMode: true, read: () => setImmediate(() => {
      for (let i = 0; i < 1000; i++) stream.push(0.5);
      if (--batches === 0) stream.push(null);
    }) });
    let direct, streamed;
    for (direct of iter.cusum(iter.random(() => 0.25, 1e7)));
    for await (streamed of iter.cusum(stream));
    console.log(direct, streamed);`;
  const flags = ["--max-old-space-size=24", "--input-type=module", "--eval"];
  expect(output(process.execPath, [...flags, program], ROOT)).toBe("2500000 5000000\n");
});

const VALUES = [0.3, -0.7, 1e9, 0.1, 5, -1e9, 0.25, NaN, 2];

test("every special function of one argument has its iterator", () => {
  const unary = [...library].filter(([path, m]) => /^special/.test(path) && m.default?.strided);
  expect(unary.length).toBeGreaterThanOrEqual(14);
  for (const [path, { default: f }] of unary) {
    const wrapper = main(path.replace("special", "iter"));
    expect(wrapper && [...wrapper(VALUES)], path).toEqual(VALUES.map((x) => f(x)));
  }
});

test.each(["cumin", "cumax", "cuminabs", "cumaxabs", "cusum", "mean"])(
  "iter/%s gives the bits of the strided statistic, afresh for each source",
  (name) => {
    const strided = main(`stats/${name.replace(/^cu/, "")}`);
    const want = VALUES.map((_, i) => strided(i + 1, VALUES, 1));
    const [first, second] = [main(`iter/${name}`)(VALUES), main(`iter/${name}`)(VALUES)];
    expect([[...first], [...second]]).toEqual([want, want]);
  },
);

test("iter/random draws only what is asked for", () => {
  const [sampler, twin] = [1, 2].map(() => main("dists/normal/random").factory(0, 1, { seed: 7 }));
  expect([...iterRandom(sampler, 2)]).toEqual([twin(), twin()]);
  expect([...iterRandom(sampler, 0)]).toEqual([]);
  expect(iterRandom(sampler).next().value).toBe(twin());
});

test("iter/variance takes one pass, and agrees with the strided one's two but for rounding", () => {
  const got = [...main("iter/variance")(VALUES)];
  const want = VALUES.map((_, i) => main("stats/variance")(i + 1, 1, VALUES, 1));
  expect([...main("iter/variance")(VALUES)]).toEqual(got);
  expect(got.map(Number.isNaN)).toEqual(want.map(Number.isNaN));
  expect(got.filter((value, i) => Math.abs(value / want[i] - 1) > 2 * Number.EPSILON)).toEqual([]);
});

test("iter/from-strided repeats with a stride of 0, and is empty unless N is positive", () => {
  expect([...iterFromStrided(2, Int8Array.of(4, 5), 0, 1)]).toEqual([5, 5]);
  expect([...iterFromStrided(-1, [], 1)]).toEqual([]);
});

test.each([
  [() => iterErfinv(0.5), /^source must be .* not number/],
  [() => iterErfinv(null), /^source must be .* not null/],
  [() => iterErfinv({}), /^source must be/],
  [() => [...iterErfinv({ next: () => 1 })], /must return \{ value, done \}/],
  [() => [...iterErfinv({ next: async () => DONE })], /returned a promise/],
  [() => iterMap([], 1), /^f must/],
  [() => iterRandom(1), /^sampler must/],
  [() => iterRandom(Math.random, -1), /^count must/],
  [() => iterFromStrided(3, [1, 2], 1), /^x has length 2/],
])("misuse %# is refused", (action, message) => {
  expect(action).toThrow(message);
});
