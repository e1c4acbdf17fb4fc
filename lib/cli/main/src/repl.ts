import { once } from "node:events";
import { homedir } from "node:os";
import { join } from "node:path";
import type { AsyncCompleter } from "node:readline";
import { type REPLServer, start } from "node:repl";
import { inspect } from "node:util";
import { printable } from "@ogive/estimate-text";
import { catalog, find } from "@ogive/cli-catalog";
import { runExample } from "./example.js";
import { Failure, UsageError } from "@ogive/cli-failure";
import { help } from "./help.js";
import { camelCase } from "@ogive/cli-catalog/names";

type Namespace = Record<string, unknown>;

const GUIDE = `Ogive is loaded as dists, special, random, stats and iter. Tab completes a name.

  help(dists.levy.quantile)   show a function's documentation
  help(dists.levy)            list the functions in a namespace
  example(stats.kstest)       run a function's example
  .exit                       leave, as Ctrl-D does
`;

function namespaceAt(library: Namespace, folders: string[]): Namespace {
  return folders.reduce((outer, name) => (outer[camelCase(name)] ?? {}) as Namespace, library);
}

/** The path by which the catalog knows each function and namespace of the library. */
function pathsIn(library: Namespace): Map<unknown, string> {
  const paths = new Map<unknown, string>();
  for (const { path, functions } of catalog) {
    const folders = path.split("/").slice(0, -1);
    const namespace = namespaceAt(library, folders);
    paths.set(namespace, folders.join("/")).set(library[folders[0]], folders[0]);
    for (const { name } of functions) paths.set(namespace[name], [...folders, name].join("/"));
  }
  paths.delete(undefined);
  return paths;
}

/** `help` and `example`, which take a function, a namespace or a path. */
function helpersFor(library: Namespace): Namespace {
  const paths = pathsIn(library);
  const helper = (act: (path: string) => void): object => {
    const command = (...topics: unknown[]): void => {
      if (topics.length === 0) return console.log(GUIDE);
      const path = typeof topics[0] === "string" ? topics[0] : paths.get(topics[0]);
      if (path === undefined) return console.log(`That is no function of Ogive.\n\n${GUIDE}`);
      try {
        act(path);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        console.log(printable(error.message));
      }
    };
    // Its bare name shows how to use it.
    return Object.assign(command, { [inspect.custom]: () => GUIDE.trimEnd() });
  };
  const example = (path: string): void => {
    const { entry, name } = find(path);
    const steps = entry.functions.find((f) => f.name === name)?.example ?? [];
    if (steps.length === 0) throw new Failure(`${path} has no example`);
    const namespace = namespaceAt(library, entry.path.split("/").slice(0, -1));
    runExample(steps, Object.fromEntries(entry.functions.map((f) => [f.name, namespace[f.name]])));
  };
  return { help: helper((path) => console.log(help([path]))), example: helper(example) };
}

/** Node 20 cannot complete a dotted name right after a bracket, so it is given the name alone. */
function completeAfterBrackets(server: REPLServer): void {
  const complete = server.completer.bind(server);
  const completer: AsyncCompleter = (line, done) =>
    complete(line.replace(/^.*[([{](?=[\w$.]+$)/, ""), done);
  Object.assign(server, { completer });
}

/** Node's REPL with the whole library loaded. It resolves when the user leaves. */
export async function repl(words: string[]): Promise<string> {
  if (words.length > 0) throw new UsageError("repl takes no arguments");
  const library: Namespace = { ...(await import(new URL("index.mjs", import.meta.url).href)) };
  Object.assign(globalThis, library, helpersFor(library));
  const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  if (terminal) console.log(GUIDE);
  // In a context of its own, the user's Float64Array would not be the library's.
  const options = { useGlobal: true, ignoreUndefined: true, breakEvalOnSigint: terminal };
  const server = start({ ...options, terminal, prompt: terminal ? "ogive> " : "" });
  completeAfterBrackets(server);
  if (terminal) server.setupHistory(join(homedir(), ".ogive_history"), () => {});
  await once(server, "exit");
  return "";
}
