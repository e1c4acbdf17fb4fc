/** The lists of packages by task. */
import type { PackageDoc } from "../../docs/extract.js";
import { paragraphs } from "../../docs/readme.js";
import { linkTo, type Page, table } from "./page.js";

interface Task extends Page {
  /** A package goes to the first task that matches its path. */
  paths: RegExp;
}

const TASKS: Task[] = [
  {
    name: "testing",
    title: "Testing a hypothesis",
    paths: /^stats\/.*(test|gof|anova|wilcoxon|whitney|tukey|padjust|power)/,
    text: "[Tests](tests.html) describes the options and the record that these share.",
  },
  {
    name: "inferring",
    title: "Fitting and resampling",
    paths: /^stats\/(fit|linregress|bootstrap)|\/fit$/,
    text: "[Fitting](fitting.html) shows how to fit a family and check the fit. [Statistics](statistics.html) has the bootstrap.",
  },
  {
    name: "describing",
    title: "Describing data",
    paths: /^stats\//,
    text: "[Statistics](statistics.html) describes the call forms, weights and missing values.",
  },
  {
    name: "drawing",
    title: "Drawing at random",
    paths: /^random\//,
    text: "Each [family](distributions.html) also has a [sampler](families.html#samplers).",
  },
  {
    name: "special",
    title: "Special functions",
    paths: /^special\//,
    text: "Each has every [call form](call-forms.html).",
  },
  {
    name: "streaming",
    title: "Streams",
    paths: /^iter\//,
    text: "[Iterators](iterators.html) describes what these take and give.",
  },
  {
    name: "estimating",
    title: "Estimating",
    paths: /^estimate\//,
    text: "The [engine](engine.html) and the tools that stand on it.",
  },
  {
    name: "core",
    title: "Core",
    paths: /^core\//,
    text: "The parts that the other packages are built from. You need them only to [add a function](contributing.html#adding-a-function).",
  },
];

export const taskOf = ({ pkg }: PackageDoc): Task | undefined =>
  TASKS.find(({ paths }) => paths.test(pkg.path));

export function packageTable(docs: PackageDoc[]): string {
  return table(
    ["Package", "What it gives"],
    docs.map(({ pkg, description }) => [linkTo(pkg.path), description]),
  );
}

export function taskPages(docs: PackageDoc[]): Page[] {
  return TASKS.map((task) => ({
    ...task,
    text: paragraphs([task.text, packageTable(docs.filter((doc) => taskOf(doc) === task))]),
  }));
}
