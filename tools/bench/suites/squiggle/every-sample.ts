/** Loops in the language over every sample: 10,000 of them here, and 1,000 on 0.10. */
import { printTable } from "../../measure.js";
import { bestOf } from "../../squiggle-models.js";
import { ogive, peer } from "../../squiggle-tools.js";

const YEARS = "List.upTo(1, 30)";
const PLAN = `plan = ${YEARS} -> map({|t| {income: 50 + t, cost: 40 + 2 * t}})`;

const MODELS = [
  [
    "reduce over dicts, in each sample",
    `${PLAN}
    SampleSet.map(0.01 to 0.08, {|rate|
      reduce(plan, 100, {|cash, year| cash * (1 + rate) + year.income - year.cost})
    })`,
  ],
  [
    "reduce with a dict as its state, in each sample",
    `terms = {spend: 6, floor: 0}
    SampleSet.map(0.01 to 0.08, {|rate|
      reduce(${YEARS}, {cash: 100, years: 0}, {|state, t|
        cash = state.cash * (1 + rate) - terms.spend
        {cash: max(cash, terms.floor), years: cash > 0 ? t : state.years}
      }).years
    })`,
  ],
  [
    "reduce over keys, in each sample",
    `prices = {steel: 3, glass: 5, labour: 11, land: 7, permits: 1, design: 2}
    amounts = Dict.map(prices, {|price| 20 / price})
    SampleSet.map(1 to 2, {|overrun|
      reduce(Dict.keys(prices), 0, {|total, key| total + prices[key] * amounts[key] * overrun})
    })`,
  ],
  [
    "reduce over the samples, into a dict of counts",
    `weights = {low: 1, middle: 2, high: 5}
    SampleSet.toList(1 to 100) -> reduce({}, {|counts, x|
      key = x < 5 ? "low" : x < 50 ? "middle" : "high"
      Dict.set(counts, key, weights[key] + (Dict.has(counts, key) ? counts[key] : 0))
    })`,
  ],
  [
    "reduce with keys made from text, in each sample",
    `demand = ${YEARS} -> map({|t| ["year " + t, t]}) -> Dict.fromList
    SampleSet.map(1 to 2, {|price|
      reduce(${YEARS}, 0, {|total, t| total + price * demand["year " + t]})
    })`,
  ],
];

export default async function everySample(filter: string): Promise<void> {
  const jobs = [await ogive(), await peer()];
  const rows: (string | number)[][] = [];
  for (const [name, source] of MODELS.filter(([each]) => each.includes(filter))) {
    const [own, rival] = await bestOf(9, jobs, source);
    rows.push([name, own, rival, rival / own]);
  }
  printTable(
    "Loops over every sample, at each tool's default count, once loaded, ms",
    ["Loop", "Ogive", "0.10", "Speed-up"],
    rows,
  );
}
