import { packages, umbrella } from "../../workspace.js";
import { gzippedSize } from "../bundle.js";
import { printTable } from "../measure.js";

const IMPORTS = [
  ["dists/triangular/quantile", "{ quantile }"],
  ["dists/normal/cdf", "{ cdf }"],
  ["dists/beta/quantile", "{ quantile }"],
  ["stats/ttest2", "{ ttest2 }"],
  ["ogive", "{ dists }"],
  ["ogive", "*"],
];

export default async function sizes(): Promise<void> {
  const rows = IMPORTS.map(async ([path, names]) => {
    const pkg = packages.find((candidate) => candidate.path === path) ?? umbrella;
    const from = pkg === umbrella ? path : `ogive/${path}`;
    return [`\`${names} from "${from}"\``, (await gzippedSize(pkg, names)) / 1000];
  });
  printTable("Bundled by esbuild, minified and gzipped", ["Import", "kB"], await Promise.all(rows));
}
