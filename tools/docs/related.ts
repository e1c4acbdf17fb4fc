import { dirname } from "node:path";
import { type Package, packages } from "../workspace.js";

/** A family's other packages; elsewhere, those whose names hold or are held by this one's. */
export function relatedTo(pkg: Package): Package[] {
  const leaf = ({ path }: Package): string => path.slice(path.lastIndexOf("/") + 1);
  const isRelated = (other: Package): boolean =>
    pkg.group === "dists"
      ? dirname(other.path) === dirname(pkg.path)
      : other.group !== "dists" &&
        (other.group === "core") === (pkg.group === "core") &&
        (leaf(other).includes(leaf(pkg)) || leaf(pkg).includes(leaf(other)));
  return packages.filter((other) => other !== pkg && isRelated(other));
}
