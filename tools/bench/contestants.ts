/** The ways to compute a subject over an array of inputs: the columns of the tables. */
import { loopOf, race } from "./measure.js";
import { type Callee, IN_CEPHES, inJstat, inStdlib, JSTAT_PARAMETERS } from "./peer-functions.js";
import { scipyTimer } from "./scipy.js";
import type { Subject } from "./subjects.js";
import { CHECKED, type Timer, timerOf } from "./timers.js";

type Contestant = (
  subject: Subject,
  x: Float64Array,
) => Timer | undefined | Promise<Timer | undefined>;

/** Sets up the work on some inputs. */
type WorkOn = (x: Float64Array) => () => Float64Array;

/** A loop costs the same for each value at any length, so it stops after this many nanoseconds. */
const LOOP_BUDGET = 5e6;

/** An array form may gain by its length, so it is cut short only above this cost for a value. */
const MAX_ARRAY_COST = 1e5;

/** The start of `x`, as much as `budget` nanoseconds pay for at `cost` a value. */
function affordable(x: Float64Array, cost: number, budget: number): Float64Array {
  return x.subarray(0, Math.max(CHECKED, budget / cost));
}

/** The nanoseconds a value, roughly, of the work that `workOn` sets up. */
function costOf(workOn: WorkOn, x: Float64Array): number {
  function probe(part: Float64Array): number {
    const work = workOn(part);
    return race([() => work()[0]], part.length, 3)[0];
  }
  // The first probe is of cold code, and only says how long the second may be.
  return probe(affordable(x, probe(x.subarray(0, 1)), LOOP_BUDGET));
}

function loop(
  { isSampler }: Subject,
  x: Float64Array,
  f?: Callee,
  params: number[] = [],
): Timer | undefined {
  if (!f) return undefined;
  const workOn: WorkOn = (part) => loopOf(f, part, params, !isSampler);
  return timerOf(workOn(affordable(x, costOf(workOn, x), LOOP_BUDGET)));
}

/** For a sampler, the strided form is `fill`. */
function strided({ own, params, isSampler }: Subject, x: Float64Array): Timer {
  const f = own.factory(...params);
  function workOn(part: Float64Array): () => Float64Array {
    const y = new Float64Array(part.length);
    return isSampler ? () => f.fill(y) : () => f.strided(y.length, part, 1, y, 1);
  }
  return timerOf(workOn(costOf(workOn, x) > MAX_ARRAY_COST ? x.subarray(0, CHECKED) : x));
}

export const CONTESTANTS = {
  Plain: (subject, x) => loop(subject, x, subject.own, subject.params),
  Factory: (subject, x) => loop(subject, x, subject.own.factory(...subject.params)),
  Strided: strided,
  stdlib: (subject, x) => loop(subject, x, inStdlib(subject.name), subject.params),
  "its factory": (subject, x) =>
    loop(subject, x, inStdlib(subject.name)?.factory?.(...subject.params)),
  jStat: (subject, x) => {
    const { name, params } = subject;
    return loop(
      subject,
      x,
      inJstat(name),
      JSTAT_PARAMETERS[name.split("/")[0]]?.(...params) ?? params,
    );
  },
  cephes: (subject, x) => loop(subject, x, IN_CEPHES[subject.name], subject.params),
  SciPy: ({ name, params }, x) => scipyTimer(name, [x, ...params]),
} satisfies Record<string, Contestant>;

export type Column = keyof typeof CONTESTANTS;

/** Ogive is measured against the faster of these. */
export const STDLIB: Column[] = ["stdlib", "its factory"];
