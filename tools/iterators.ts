/** The iterator of each statistic, with its docs, from the statistic's own source. */
import { basename, join } from "node:path";
import { camelCase } from "@ogive/cli-catalog/names";
import { LIB, type Package, packages, read, statistics } from "./workspace.js";

/** The first example, as the last value of the iterator. */
function exampleOf(source: string, name: string, iterator: string, isPaired: boolean): string {
  const [, list, result] = new RegExp(`\\* ${name}\\((.*)\\); // => (.*)`).exec(source) ?? [];
  if (!list) throw new Error(`${name} needs an example with a result`);
  const [x, y] = isPaired ? JSON.parse(`[${list}]`) : [];
  const pairs = x?.map((value: number, i: number) => `[${value}, ${y[i]}]`).join(", ");
  return `[...${iterator}(${isPaired ? `[${pairs}]` : list})].at(-1); // => ${result}`;
}

/** The statement that defines it. A parameter, such as a quantile's `p`, goes before the options. */
function definitionOf(
  iterator: string,
  name: string,
  options: string,
  source: string,
): [string[], string] {
  const parameter = /@param (?!x |y |options )(\w+)/.exec(source)?.[1];
  if (!parameter) {
    const type = source.includes("dispersionOf(") ? "DispersionIterator" : "StatisticIterator";
    return [
      ["iteratorOf", `type ${type}`],
      `export const ${iterator}: ${type}<${options}> = iteratorOf(${name});`,
    ];
  }
  const code = `export function ${iterator}<S extends Source>(
  source: S,
  ${parameter}: number,
  options?: ${options},
): IteratorOver<S> {
  return iterateWith(source, (own) => ${name}.factory(${parameter}, own), options);
}

/** Fixes all but the source, as for a stage of a pipeline. */
function factory(${parameter}: number, options?: ${options}): Stage {
  return stageOf((source, all) => ${iterator}(source, ${parameter}, all), options);
}
${iterator}.factory = factory;`;
  return [["type IteratorOver", "iterateWith", "type Source", "type Stage", "stageOf"], code];
}

function iteratorSource(statistic: Package, folder: string): string {
  const source = read(statistic.folder, "src", "index.ts");
  const [name, iterator] = [basename(statistic.path), `iter-${folder}`].map(camelCase);
  const isPaired = source.includes("pairedOf(");
  const own = /^export (?:interface|type) (\w+Options)\b/m.exec(source)?.[1];
  const options = own ? `OptionsWith<${own}>` : "IteratorOptions";
  const [imports, code] = definitionOf(iterator, name, options, source);
  const parameter = /^ \* @param (?!x |y |options ).*?(?=, or an array|$)/m.exec(source)?.[0];
  return `// biome-ignore-all format: \`npm run sync\` writes this from lib/${statistic.path}.
import { ${[...imports, `type ${options.split("<")[0]}`].join(", ")} } from "@ogive/core-running/iterator";
import { ${name}${own ? `, type ${own}` : ""} } from "${statistic.name}";

/**
 * An iterator of \`${name}\` after each ${isPaired ? "pair" : "value"}: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream${isPaired ? ", of pairs" : ""}${parameter ? `\n${parameter}` : ""}
 * @param options - those of \`iter/moving\`${own ? `, and those of \`${name}\` itself` : ""}
 * @returns a lazy iterator, which is async if the source is
 * @example
 * ${exampleOf(source, name, iterator, isPaired)}
 */
${code}

export default ${iterator};
`;
}

const paths = new Set(packages.map(({ path }) => path));

/** Each file with its text. A statistic with a running form, such as `cusum`, has that name too. */
export const ITERATORS: [file: string, source: string][] = statistics.flatMap((statistic) => {
  const name = basename(statistic.path);
  const running = [`cu${name}`].filter((each) => paths.has(`stats/${each}`));
  return [name, ...running].map((folder): [string, string] => [
    join(LIB, "iter", folder, "src", "index.ts"),
    iteratorSource(statistic, folder),
  ]);
});
