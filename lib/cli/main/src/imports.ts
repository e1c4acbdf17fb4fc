// Which files a model may import. A model can come from anyone, and must not read out other files.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Data, Source, SquiggleError } from "@ogive/estimate-squiggle";
import { readModel } from "@ogive/estimate-terminal";
import type { Watched } from "./watch.js";

const isModel = (file: string): boolean => /\.squiggle$/i.test(file);
const isHidden = (name: string): boolean => name.startsWith(".");
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const folded = (name: string): string => name.normalize().toLowerCase();

/** JSON counts only if it is a list: any other is more likely to hold settings or keys. */
function isTable(file: string): boolean {
  if (/\.json$/i.test(file)) return readModel(file).trimStart().startsWith("[");
  return /\.(csv|tsv|tab|psv|jsonl|ndjson)(\.gz)?$|\.xlsx$/i.test(file);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** What a path could name where letter case does not count, as on macOS and Windows. */
function spellingsOf(path: string): string[] {
  if (existsSync(path)) return [path];
  const wanted = folded(basename(path));
  return (dirname(path) === path ? [] : spellingsOf(dirname(path))).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => folded(name) === wanted)
      .map((name) => join(folder, name)),
  );
}

/** The imports of one model. */
export class Imports {
  /** The files that were read, but that may not be models. */
  private readonly doubtful = new Set<string>();

  /** The tables that have been read, or why they cannot be, by their real paths. */
  private readonly tables = new Map<string, Data | Error>();
  /** The table that the last run stopped for. */
  private awaited: string | undefined;

  constructor(
    private readonly model: string,
    private readonly watched?: Watched,
  ) {}

  /** Why a file may not be read. A symbolic link is judged by where it leads. */
  private refusalOf(file: string): string | undefined {
    const real = realpathSync(file);
    if (isHidden(basename(file)) || isHidden(basename(real))) return "a dotfile is never read";
    if (isModel(real)) return undefined;
    const way = relative(realpathSync(dirname(this.model)), real);
    // A path that leaves the folder has "..", which counts as hidden too.
    if (isAbsolute(way) || way.split(sep).some(isHidden)) {
      return "outside the model's folder, or in a hidden one, only .squiggle files are read";
    }
    return undefined;
  }

  /** The file that a path names: as written, with its ending, or else in another letter case. */
  private find(path: string): string {
    const names = [path, `${path}.squiggle`];
    for (const name of names) this.watched?.add(name);
    const exact = names.filter(isFile);
    const found = exact.length > 0 ? exact : names.flatMap(spellingsOf).filter(isFile);
    if (found.length === 0) throw new Error(`there is no file ${path}`);
    const allowed = found.filter((file) => !this.refusalOf(file));
    if (allowed.length === 0) throw new Error(this.refusalOf(found[0]));
    if (exact.length === 0 && allowed.length > 1) {
      throw new Error(`it could be ${allowed.join(" or ")}; write the name as it is`);
    }
    return allowed[0];
  }

  /** Reads an import, by its path from the file that imports it. */
  load(path: string, from: string): Source | Data {
    if (isAbsolute(path) || /^\w+:/.test(path)) {
      throw new Error("only a relative path can be imported; save the module beside the model");
    }
    const name = this.find(join(dirname(from), path));
    const real = realpathSync(name);
    this.watched?.add(name);
    if (isTable(real)) return this.table(name, real);
    if (name !== this.model && !isModel(real)) this.doubtful.add(name);
    return { name, text: readModel(name) };
  }

  private table(name: string, real: string): Data {
    const table = this.tables.get(real);
    if (!table) this.awaited = name;
    if (!table || table instanceof Error) throw table ?? new Error("it has not been read yet");
    return table;
  }

  /** Reads the table that the last run stopped for, and says whether there was one. */
  async readAwaited(): Promise<boolean> {
    const name = this.awaited;
    if (name === undefined) return false;
    this.awaited = undefined;
    const real = realpathSync(name);
    const { recordsOf } = await import("./import-table.js");
    this.tables.set(
      real,
      await recordsOf(name).then(
        (value) => ({ name, value }),
        (error: Error) => error,
      ),
    );
    return true;
  }

  /** An error as it may be shown. Even its message can quote the file that it is in. */
  display(error: SquiggleError): string {
    const { name } = error.span.source;
    if (!this.doubtful.has(name)) return error.display();
    const advice = "if it is a model, give it the ending .squiggle to see the cause";
    return `${name}:${error.line}:${error.column}: this imported file fails here; ${advice}`;
  }
}
