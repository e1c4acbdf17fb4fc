/** A source file with its kernels, which are derived again only if what it imports has changed. */
import { relative } from "node:path";
import type { Attached } from "../kernels/attach.js";
import { LIB, packageHolding } from "../workspace.js";
import { Cached } from "./cache.js";
import { digest, fingerprint, toolFingerprint } from "./fingerprint.js";

export async function withKernels(file: string, code: string): Promise<Attached> {
  if (!packageHolding(file)) return { code, functions: [] };
  const inputs = [toolFingerprint("kernels"), fingerprint(file), digest([code])];
  const cached = new Cached<Attached>(`kernels/${relative(LIB, file)}`, inputs);
  return cached.value ?? cached.set((await import("../kernels/attach.js")).attach(file, code));
}
