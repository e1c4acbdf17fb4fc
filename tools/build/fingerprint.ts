/** Hashes of all that a result is made from. Each file is read once in a process. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { closureOf } from "../graph.js";
import { filesUnder, LIB, type Package, ROOT, read, specifiersIn, targetOf } from "../workspace.js";

export const digest = (parts: string[]): string =>
  createHash("sha256").update(parts.join("\0")).digest("hex");

function memoized<K, V>(f: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.get(key) ?? (known.set(key, f(key)).get(key) as V);
}

/** The versions of the outside libraries. The workspaces' own entries change with every new import. */
function installed(): string[] {
  const locks = ["node_modules/.package-lock.json", "package-lock.json"];
  const lock = locks.find((name) => existsSync(join(ROOT, name))) as string;
  const entries = Object.entries<{ version?: string }>(JSON.parse(read(ROOT, lock)).packages);
  return entries.flatMap(([path, { version }]) =>
    version && path.includes("node_modules/") ? `${path}@${version}` : [],
  );
}

/** Such as the compiler's. */
function settings(): string[] {
  return [ROOT, LIB, join(ROOT, "tools"), join(ROOT, "tools", "docs")].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^(?!package).*\.json$|^LICENSE$/.test(name))
      .map((name) => read(folder, name)),
  );
}

const ENVIRONMENT = digest([...installed(), ...settings()]);

const inspect = memoized((file: string) => {
  const text = existsSync(file) ? read(file) : "";
  const imports = specifiersIn(text).flatMap((specifier) => targetOf(file, specifier) ?? []);
  return { hash: digest([file, text]), imports };
});

const hashOf = (file: string): string => inspect(file).hash;

/** Of files, all that they import, the outside libraries and the settings. */
export function fingerprint(...files: string[]): string {
  const found = new Set(files);
  for (const file of found) for (const imported of inspect(file).imports) found.add(imported);
  return digest([ENVIRONMENT, ...[...found].map(hashOf)]);
}

/** Of the code of a module in tools/build, so that a change to a tool outdates what it made. */
export const toolFingerprint = memoized((name: string) =>
  fingerprint(join(ROOT, "tools", "build", `${name}.ts`)),
);

const ownFingerprint = memoized(({ folder }: Package) =>
  digest([join(folder, "package.json"), ...filesUnder(join(folder, "src"))].map(hashOf)),
);

/** Of a package and all the packages that it needs. */
export const packageFingerprint = memoized((pkg: Package) =>
  digest(closureOf([pkg]).map(ownFingerprint)),
);
