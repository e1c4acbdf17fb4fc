/** A page for each family, like one in a handbook, and the list of them. */
import { dirname } from "node:path/posix";
import type { Family } from "@ogive/random-family";
import { chartsOf } from "../../../docs/site/explorer/curves.js";
import { linkTo as explorerLink } from "../../../docs/site/explorer/link.js";
import type { PackageDoc } from "../../docs/extract.js";
import { exampleLines, fenced, importLine, paragraphs, parameterList } from "../../docs/readme.js";
import { exampleParameters, packages } from "../../workspace.js";
import { linkTo, type Page, pageName, table } from "./page.js";
import { packageTable } from "./tasks.js";

const FAMILIES: Family[] = await Promise.all(
  packages
    .filter(({ path }) => path.endsWith("/ctor"))
    .map(async ({ name }) => (await import(name)).default),
);

function familyPage(family: Family, docs: PackageDoc[]): Page {
  const { familyName, parameterNames, isDiscrete } = family;
  const path = `dists/${familyName}`;
  const own = docs.filter(({ pkg }) => dirname(pkg.path) === path);
  const [support, density, cdf, quantile] = [
    "support",
    isDiscrete ? "pmf" : "pdf",
    "cdf",
    "quantile",
  ].map((part) => own.find(({ pkg }) => pkg.path === `${path}/${part}`)!.exports[0]);
  const shown = [density, cdf, quantile];
  const params = exampleParameters(familyName);
  const text = paragraphs([
    density.summary,
    cdf.summary,
    parameterList(support),
    fenced([JSON.stringify(chartsOf(family, params))], "charts"),
    `Drawn with ${parameterNames.map((name, i) => `\`${name}\` = ${params[i]}`).join(", ")}.
    [Change the parameters in the explorer](../index.html${explorerLink(family, params)}).`,
    fenced([
      ...shown.map((doc) => importLine([doc], `ogive/${path}/${doc.name}`)),
      "",
      ...shown.map((doc) => exampleLines(doc)[0]),
    ]),
    packageTable(own),
  ]);
  const title = `The ${familyName} distribution`;
  return { name: pageName(path), title, text, parent: "distributions" };
}

export const familyPages = (docs: PackageDoc[]): Page[] =>
  FAMILIES.map((family) => familyPage(family, docs));

export function familyList(): Page {
  const list = (discrete: boolean): string =>
    table(
      ["Family", "Parameters"],
      FAMILIES.filter(({ isDiscrete }) => isDiscrete === discrete).map((family) => [
        linkTo(`dists/${family.familyName}`, family.familyName),
        family.parameterNames.map((name) => `\`${name}\``).join(", "),
      ]),
    );
  const text = paragraphs([
    "Each family has a density, tails, quantiles, moments and a sampler. [Families](families.html) describes what they share.",
    "## Continuous",
    list(false),
    "## Discrete",
    list(true),
  ]);
  return { name: "distributions", title: "Distributions", text };
}
