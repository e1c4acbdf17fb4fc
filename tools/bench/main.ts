/**
 * Runs the benchmark suites on the built library: npm run bench [-- SUITE [FILTER]]
 *
 * It runs under tsx's ES module hook alone. The CommonJS hook would recompile the library, and make
 * it slower than users find it.
 */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.slice(0, -3));
const [wanted, filter = ""] = process.argv.slice(2);
if (wanted !== undefined && !suites.includes(wanted)) {
  console.error(`There is no suite ${wanted}. Choose from: ${suites.join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, Node ${process.version}, one thread`);
for (const suite of wanted ? [wanted] : suites) {
  const { default: run } = await import(`./suites/${suite}.js`);
  await run(filter);
}
