// Files are polled, since events miss a file that an editor replaces, or that does not exist yet.
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const POLL_MS = 100;

function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "";
  }
}

/** The files that a run depends on. */
export class Watched {
  private readonly versions = new Map<string, string>();

  /** Call it before the file is read, so that a change during the run counts. */
  add(path: string): void {
    if (!this.versions.has(path)) this.versions.set(path, versionOf(path));
  }

  /** Resolves when one has changed, and its writer has paused. */
  async changed(): Promise<void> {
    const first = [...this.versions.values()].join();
    for (let last = first; ; ) {
      await setTimeout(POLL_MS);
      const now = [...this.versions.keys()].map(versionOf).join();
      if (now !== first && now === last) return;
      last = now;
    }
  }
}
