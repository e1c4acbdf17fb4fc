/** Every family's density, cdf, quantile and sampler, in each form, beside the peers. */
import { loopOf, printTable, race, type Work } from "../measure.js";
import { type Scipy, startScipy } from "../scipy.js";
import { type Callee, type Subject, subjectsMatching } from "../subjects.js";

const N = 100_000;
const ROUNDS = 11;

/** A slow callee gets fewer values, so that its run takes about this many nanoseconds. */
const BUDGET = 2e7;

const COLUMNS = ["Plain", "Factory", "Strided", "stdlib", "its factory", "jStat", "SciPy"];

interface Row {
  name: string;
  times: number[];
  /** stdlib's time over ours, for the plain, factory and strided forms. */
  ratios: number[];
}

/** For each column but SciPy's, the work that it does on given inputs. */
function worksOf(subject: Subject): (((x: Float64Array) => Work) | undefined)[] {
  const { own, stdlib, jstat, params, isSampler } = subject;
  const each = (
    f: Callee | undefined,
    args: number[] = [],
  ): ((x: Float64Array) => Work) | undefined => f && ((x) => loopOf(f, x, args, !isSampler));
  const bound = own.factory(...params);
  const whole = (x: Float64Array): Work => {
    const y = new Float64Array(x.length);
    return () => (isSampler ? bound.fill(y) : bound.strided(x.length, x, 1, y, 1))[0];
  };
  return [
    each(own, params),
    each(bound),
    whole,
    each(stdlib, params),
    each(stdlib?.factory?.(...params)),
    each(jstat, subject.jstatParams),
  ];
}

async function measure(subject: Subject, scipy: Scipy): Promise<Row> {
  const { name, params } = subject;
  const x = subject.inputs(N);
  const affordable = (cost: number): Float64Array =>
    x.subarray(0, Math.max(4, (4 * BUDGET) / cost));
  const runs = worksOf(subject).map((work, column) => {
    if (!work) return undefined;
    const [cost] = race([work(x.subarray(0, 8))], 8, 3);
    // The strided form keeps the whole array if it can, since it may gain by its length.
    const part = affordable(column === 2 ? cost / 20 : cost);
    return { work: work(part), count: part.length };
  });
  const forScipy = affordable((await scipy.time(name, params, x.subarray(0, 200))) / 4 || 1);
  const times = COLUMNS.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    const latest = runs.map((run) => race([run?.work], run?.count ?? 1, 1)[0]);
    latest.push(await scipy.time(name, params, forScipy));
    latest.forEach((time, i) => {
      times[i] = Math.min(times[i], time);
    });
  }
  const [plain, factory, strided, theirPlain, theirFactory] = times;
  const best = Math.min(theirPlain, theirFactory || Infinity);
  return { name, times, ratios: [theirPlain / plain, best / factory, best / strided] };
}

export default async function distributions(filter: string): Promise<void> {
  const scipy = await startScipy();
  const rows: Row[] = [];
  for (const subject of subjectsMatching(new RegExp(filter)))
    rows.push(await measure(subject, scipy));
  scipy.close();
  const forms = COLUMNS.slice(0, 3);
  printTable(
    "Nanoseconds a value, then stdlib's time over ours. For a sampler, the strided form is fill.",
    ["Function", ...COLUMNS, ...forms.map((form) => `× ${form.toLowerCase()}`)],
    rows.map(({ name, times, ratios }) => [name, ...times, ...ratios]),
  );
  const shared = rows.filter(({ ratios }) => ratios[0] > 0);
  const geometricMean = (i: number): number =>
    Math.exp(shared.reduce((sum, { ratios }) => sum + Math.log(ratios[i]), 0) / shared.length);
  printTable(
    `The ${shared.length} functions that stdlib also has`,
    ["Form", "Geometric mean", "Slower than stdlib"],
    forms.map((form, i) => [
      form,
      geometricMean(i),
      String(shared.filter(({ ratios }) => ratios[i] < 1).length),
    ]),
  );
}
