import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { readColumns } from "../src/read.js";

export const folder = join(tmpdir(), `ogive-table-${randomUUID()}`);
export const path = join(folder, "t.dat");

/** What a step gives for a file with this content, and what it says on standard error. */
export async function withFile(content, step) {
  mkdirSync(folder);
  writeFileSync(path, content);
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  try {
    return { values: await step(), notes: spy.mock.calls.join("\n") };
  } finally {
    spy.mockRestore();
    rmSync(folder, { recursive: true });
  }
}

export const read = (content, selector, { isLabels = false, ...settings } = {}) =>
  withFile(
    content,
    async () => (await readColumns([{ path, selector, isLabels }], settings))[0].values,
  );
