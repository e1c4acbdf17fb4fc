/**
 * Results of earlier builds. Lerna's task cache would run a compiler for each package, and that
 * takes minutes where one program for all takes seconds.
 */
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { ROOT } from "../workspace.js";

/** Inside node_modules, so that `npm ci` always builds. */
const FOLDER = join(ROOT, "node_modules", ".cache", "ogive-results");

export function clearCache(): void {
  rmSync(FOLDER, { recursive: true, force: true });
}

/** The place of one result. It is empty if the result there was made from other inputs. */
export class Cached<T> {
  value: T | undefined;
  private readonly file: string;

  constructor(
    name: string,
    readonly inputs: string[],
  ) {
    this.file = join(FOLDER, `${name}.bin`);
    if (!existsSync(this.file)) return;
    const kept = deserialize(readFileSync(this.file));
    if (kept.inputs.join() === inputs.join()) this.value = kept.value;
  }

  /** Comes before any output is touched, so that a build that is stopped leaves nothing trusted. */
  clear(): void {
    rmSync(this.file, { force: true });
  }

  set(value: T): T {
    // The tests' workers share the cache, so none may see half a file.
    const draft = `${this.file}.${process.pid}`;
    mkdirSync(dirname(draft), { recursive: true });
    writeFileSync(draft, serialize({ inputs: this.inputs, value }));
    renameSync(draft, this.file);
    this.value = value;
    return value;
  }
}
