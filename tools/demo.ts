/** What `npm start` shows: a few evaluations, and one strided call on a million values. */
const { dists, special } = await import(new URL("../dist/index.js", import.meta.url).href);

const evaluations: [string, number][] = [
  ["dists.normal.quantile(0.975, 0, 1)", dists.normal.quantile(0.975, 0, 1)],
  ["dists.normal.sf(30, 0, 1)", dists.normal.sf(30, 0, 1)],
  ["dists.gamma.logsf(5000, 3, 1)", dists.gamma.logsf(5000, 3, 1)],
  ["dists.beta.quantile(1e-70, 180, 3)", dists.beta.quantile(1e-70, 180, 3)],
  ["dists.binomial.quantile(0.5, 31, 0.5)", dists.binomial.quantile(0.5, 31, 0.5)],
  ["special.erfinv(0.5)", special.erfinv(0.5)],
];
for (const [call, value] of evaluations) console.log(`${call.padEnd(40)}${value}`);

const N = 1_000_000;
const p = Float64Array.from({ length: N }, (_, i) => (i + 0.5) / N);
const z = new Float64Array(N);
const { strided } = dists.normal.quantile.factory(0, 1);
strided(N, p, 1, z, 1); // The first call also compiles the kernel.
const start = performance.now();
strided(N, p, 1, z, 1);
const elapsed = (performance.now() - start).toFixed(1);
console.log(`\nA million normal quantiles in one strided call: ${elapsed} ms`);
console.log(`They run from ${z[0]} to ${z[N - 1]}.`);
