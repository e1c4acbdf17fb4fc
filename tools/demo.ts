/** What `npm start` shows: a few far tails, and the array form beside a plain loop. */
const { dists } = await import(new URL("../dist/index.mjs", import.meta.url).href);

const evaluations: [string, number | number[]][] = [
  ["normal.quantile(0.975, 0, 1)", dists.normal.quantile(0.975, 0, 1)],
  ["normal.sf(30, 0, 1)", dists.normal.sf(30, 0, 1)],
  ["gamma.logsf(5000, 3, 1)", dists.gamma.logsf(5000, 3, 1)],
  ["beta.quantile(1e-70, 180, 3)", dists.beta.quantile(1e-70, 180, 3)],
  ["weibull.cdf([1, 2], 1.5, 2)", dists.weibull.cdf([1, 2], 1.5, 2)],
];
for (const [call, value] of evaluations) console.log(`${call.padEnd(32)}${JSON.stringify(value)}`);

const { cdf } = dists.weibull;
const xs = Float64Array.from({ length: 1_000_000 }, (_, i) => (i + 1) / 200_000);

function inLoop(): Float64Array {
  const ys = new Float64Array(xs.length);
  for (let i = 0; i < xs.length; i++) ys[i] = cdf(xs[i], 1.5, 2);
  return ys;
}

/** The best of five runs, since the first ones also compile. */
function show(label: string, work: () => Float64Array): void {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  console.log(`${label.padEnd(32)}${Math.min(...times).toFixed(1)} ms`);
}

console.log("\nThe Weibull cdf of a million values:");
show("weibull.cdf(xs, 1.5, 2)", () => cdf(xs, 1.5, 2));
show("a loop of plain calls", inLoop);
