/** Walks over typedoc's model. */
import {
  type Comment,
  DeclarationReflection,
  makeRecursiveVisitor,
  ParameterReflection,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  SignatureReflection,
  type SomeType,
  TraverseProperty,
  TypeParameterReflection,
} from "typedoc";

export type Member = DeclarationReflection | SignatureReflection;

/** Its signatures and fields, inherited ones too. A method is a member for each of its signatures. */
export function membersOf(type: DeclarationReflection): Member[] {
  const { signatures = [], indexSignatures = [], children = [] } = type;
  const named = children.flatMap((child): Member[] => {
    const accessor = child.getSignature ?? child.setSignature;
    return child.signatures ?? [accessor ?? child];
  });
  return [...signatures, ...indexSignatures, ...named];
}

/** A method's comment may be on its signature or on the method. */
export function commentOf(member: Member): Comment | undefined {
  const isMethod = member.parent?.kindOf(ReflectionKind.SomeMember);
  return member.comment ?? (isMethod ? member.parent?.comment : undefined);
}

/** The types that are written in a reflection itself, and not in its parts. */
function typesOf(reflection: Reflection): (SomeType | undefined)[] {
  if (reflection instanceof DeclarationReflection) {
    const { type, extendedTypes = [], implementedTypes = [] } = reflection;
    return [type, ...extendedTypes, ...implementedTypes];
  }
  if (reflection instanceof TypeParameterReflection) return [reflection.type, reflection.default];
  const isTyped =
    reflection instanceof SignatureReflection || reflection instanceof ParameterReflection;
  return isTyped ? [reflection.type] : [];
}

/** The names of types in a reflection, and in its members, signatures and parameters. */
export function referencesIn(root: Reflection): ReferenceType[] {
  const found: ReferenceType[] = [];
  const visitor = makeRecursiveVisitor({
    reference: (type) => found.push(type),
    reflection: ({ declaration }) => visit(declaration),
  });
  function visit(reflection: Reflection): void {
    // It is the visitor that goes into a literal type.
    reflection.traverse((part, role) => {
      if (role !== TraverseProperty.TypeLiteral) visit(part);
    });
    for (const type of typesOf(reflection)) type?.visit(visitor);
  }
  visit(root);
  return found;
}
