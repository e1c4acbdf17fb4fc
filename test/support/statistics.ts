// The statistics by name, and small data for each test.
import { camelCase } from "@ogive/cli-catalog/names";
import { loadLibrary } from "./library.js";

export const library = await loadLibrary();
export const stats = Object.fromEntries(
  [...library]
    .filter(([path]) => path.startsWith("stats/"))
    .map(([path, module]) => [camelCase(path.slice(6)), module.default]),
);

export const upTo = (n, from = 1) => Array.from({ length: n }, (_, i) => from + i);
export const rows = (...cells) => cells;

export const X = [1, 3, 5, 2, 4.5, 9];
export const Y = [2, 7, 1, 8, 2.25, 8.5];
export const FACTOR = [..."aabbcc"];
export const TABLE = rows([3, 5], [9, 2]);

/** The data, and then the arguments that a factory fixes. */
export const ON_SAMPLES = {
  ...Object.fromEntries(
    "ttest ttest2 vartest pcorrtest corrtest wilcoxon mannWhitney kruskalTest bartlettTest leveneTest flignerTest"
      .split(" ")
      .map((name) => [name, [[X, Y], []]]),
  ),
  anova1: [[X, FACTOR], []],
  tukeyHsd: [[X, FACTOR], []],
  shapiroTest: [[X], []],
  ztest: [[X], [2]],
  ztest2: rows([X, Y], [2, 3]),
};
export const ON_COUNTS = {
  binomialTest: [[3, 10], []],
  propTest: [rows([3, 9], [8, 11]), []],
  fisherTest: [[TABLE], []],
  chi2test: [[TABLE], []],
  chi2gof: [[[3, 5, 9]], ["poisson", 2]],
};
