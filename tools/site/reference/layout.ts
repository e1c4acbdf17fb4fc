/** Which declarations each package's page shows, and under which anchors. */
import Slugger from "github-slugger";
import {
  DeclarationReflection,
  type ProjectReflection,
  ReferenceReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import type { PackageDoc } from "../../docs/extract.js";
import { referencesIn } from "../../docs/reflections.js";
import { titleOf } from "./printer.js";

export interface Layout {
  /** The declaration of each of the package's `exports`, in their order. */
  values: DeclarationReflection[];
  types: DeclarationReflection[];
  anchors: Map<Reflection, string>;
}

const TYPE = ReflectionKind.Interface | ReflectionKind.TypeAlias;

/**
 * The options and results of some functions, from whichever package: the records that their
 * signatures name, directly or through aliases and the types of functions. The members of a
 * union, such as the containers that data may come in, are left to their links.
 */
function recordsOf(values: DeclarationReflection[]): DeclarationReflection[] {
  const isRecord = ({ children, signatures, indexSignatures }: DeclarationReflection): boolean =>
    Boolean(children && !signatures && !indexSignatures);
  const reached = new Set(values.filter((value) => !value.kindOf(ReflectionKind.Class)));
  for (const declared of reached) {
    if (isRecord(declared) || declared.type?.type === "union") continue;
    for (const { reflection } of referencesIn(declared)) {
      if (reflection instanceof DeclarationReflection && reflection.kindOf(TYPE))
        reached.add(reflection);
    }
  }
  return [...reached].filter(isRecord);
}

export function layoutOf({ pkg, exports }: PackageDoc, project: ProjectReflection): Layout {
  const { children = [] } = project.getChildByName([pkg.path]) as DeclarationReflection;
  const members = children
    .filter(({ name }) => name !== "default")
    .map((child) => ({
      name: child.name,
      declared:
        child instanceof ReferenceReflection
          ? (child.getTargetReflectionDeep() as DeclarationReflection)
          : child,
    }));
  const values = exports.map(
    ({ name }) =>
      members.find((each) => each.name === name && !each.declared.kindOf(TYPE))!.declared,
  );
  const own = members.map(({ declared }) => declared).filter((each) => !values.includes(each));
  const types = [...new Set([...recordsOf(values), ...own])];
  // The headings are given in the page's order, so these are the ids that Markdown gives them.
  const slugger = new Slugger();
  const anchors = new Map([
    ...values.map((value, i) => [value, slugger.slug(exports[i].name)] as const),
    ...types.map((type) => [type, slugger.slug(titleOf(type))] as const),
  ]);
  return { values, types, anchors };
}
