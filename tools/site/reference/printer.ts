/** typedoc's declarations as TypeScript, with each name of a type a link. */
import {
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
  SignatureReflection,
  type SomeType,
  type TypeContext,
  type TypeParameterReflection,
  type TypeVisitor,
} from "typedoc";
import { type Member, membersOf } from "../../docs/reflections.js";
import { codeLink } from "./page.js";

const KEYWORDS = new Map([
  [ReflectionKind.Class, "class"],
  [ReflectionKind.Enum, "enum"],
  [ReflectionKind.Function, "function"],
  [ReflectionKind.Interface, "interface"],
  [ReflectionKind.TypeAlias, "type"],
]);

/** Such as `interface Sample`. */
export const titleOf = ({ kind, name }: Reflection): string =>
  `${KEYWORDS.get(kind) ?? "const"} ${name}`;

const mark = (isOptional: boolean): string => (isOptional ? "?" : "");
const angled = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");
const modifier = (sign: string | undefined, word: string): string =>
  sign ? sign.replace("+", "") + word : "";

export class Printer {
  constructor(private readonly urlOf: (target: Reflection) => string | undefined) {}

  /** Its lines, without the members that a type has. */
  declaration(declared: DeclarationReflection): string[] {
    const { name, kind, type, typeParameters, extendedTypes, implementedTypes } = declared;
    if (kind === ReflectionKind.Function) {
      const calls = new Set<Member>(declared.signatures);
      return membersOf(declared).map(
        (each) => `${calls.has(each) ? `function ${name}` : `${name}.`}${this.member(each)};`,
      );
    }
    const head = titleOf(declared) + this.typeParameters(typeParameters);
    if (type)
      return [`${head}${kind === ReflectionKind.TypeAlias ? " =" : ":"} ${this.type(type)};`];
    const clause = (word: string, types?: SomeType[]): string =>
      types?.length ? ` ${word} ${this.list(types).join(", ")}` : "";
    return [head + clause("extends", extendedTypes) + clause("implements", implementedTypes)];
  }

  member(member: Member): string {
    const { name, flags, type } = member;
    const owner = member instanceof SignatureReflection ? member.parent : member;
    const isReadonly = flags.isReadonly || Boolean(owner.getSignature && !owner.setSignature);
    const prefix = `${owner.flags.isStatic ? "static " : ""}${isReadonly ? "readonly " : ""}`;
    if (!(member instanceof SignatureReflection) || member.kindOf(ReflectionKind.GetSignature))
      return `${prefix}${name}${mark(flags.isOptional)}: ${this.type(type)}`;
    if (member.kindOf(ReflectionKind.IndexSignature))
      return `${prefix}[${this.parameters(member)}]: ${this.type(type)}`;
    const isNamed = owner.kindOf(ReflectionKind.Method | ReflectionKind.Accessor);
    return (
      (isNamed ? prefix + name + mark(owner.flags.isOptional) : "") + this.signature(member, ": ")
    );
  }

  private signature(signature: SignatureReflection, arrow: string): string {
    const keyword = signature.kindOf(ReflectionKind.ConstructorSignature) ? "new " : "";
    const generics = this.typeParameters(signature.typeParameters);
    return `${keyword}${generics}(${this.parameters(signature)})${arrow}${this.type(signature.type)}`;
  }

  private parameters({ parameters = [] }: SignatureReflection): string {
    const printed = parameters.map(({ name, flags, defaultValue, type }) => {
      // typedoc's name for a parameter that is destructured.
      const label = name === "__namedParameters" ? "options" : name;
      const isOptional = flags.isOptional || defaultValue !== undefined;
      return `${flags.isRest ? "..." : ""}${label}${mark(isOptional)}: ${this.type(type)}`;
    });
    return printed.join(", ");
  }

  private typeParameters(parameters: TypeParameterReflection[] = []): string {
    return angled(
      parameters.map(
        (each) => each.name + this.after(" extends ", each.type) + this.after(" = ", each.default),
      ),
    );
  }

  private after(word: string, type: SomeType | undefined): string {
    return type ? word + this.type(type) : "";
  }

  private list(types: SomeType[] = [], context?: TypeContext): string[] {
    return types.map((type) => this.type(type, context));
  }

  private type(type: SomeType | undefined, context: TypeContext = "none"): string {
    if (!type) return "unknown";
    const text = type.visit(this.visitor);
    return type.needsParenthesis(context) ? `(${text})` : text;
  }

  private readonly visitor: TypeVisitor<string> = {
    array: ({ elementType }) => `${this.type(elementType, "arrayElement")}[]`,
    conditional: ({ checkType, extendsType, trueType, falseType }) =>
      `${this.type(checkType, "conditionalCheck")} extends ${this.type(extendsType, "conditionalExtends")} ? ${this.type(trueType)} : ${this.type(falseType)}`,
    indexedAccess: ({ objectType, indexType }) =>
      `${this.type(objectType, "indexedObject")}[${this.type(indexType)}]`,
    inferred: ({ name, constraint }) => `infer ${name}${this.after(" extends ", constraint)}`,
    intersection: ({ types }) => this.list(types, "intersectionElement").join(" & "),
    intrinsic: String,
    literal: String,
    mapped: (type) => {
      const key = `${type.parameter} in ${this.type(type.parameterType)}${this.after(" as ", type.nameType)}`;
      return `{ ${modifier(type.readonlyModifier, "readonly ")}[${key}]${modifier(type.optionalModifier, "?")}: ${this.type(type.templateType)} }`;
    },
    namedTupleMember: ({ name, isOptional, element }) =>
      `${name}${mark(isOptional)}: ${this.type(element)}`,
    optional: ({ elementType }) => `${this.type(elementType, "optionalElement")}?`,
    predicate: ({ asserts, name, targetType }) =>
      `${asserts ? "asserts " : ""}${name}${this.after(" is ", targetType)}`,
    query: ({ queryType }) => `typeof ${this.type(queryType)}`,
    reference: ({ name, reflection, refersToTypeParameter, typeArguments }) => {
      const url = reflection && !refersToTypeParameter && this.urlOf(reflection);
      return (url ? codeLink(reflection.name, url) : name) + angled(this.list(typeArguments));
    },
    reflection: ({ declaration }) => {
      const members = membersOf(declaration);
      const [call] = declaration.signatures ?? [];
      if (call && members.length === 1) return this.signature(call, " => ");
      return `{ ${members.map((each) => this.member(each)).join("; ")} }`;
    },
    rest: ({ elementType }) => `...${this.type(elementType, "restElement")}`,
    templateLiteral: ({ head, tail }) =>
      `\`${head}${tail.map(([type, text]) => `\${${this.type(type)}}${text}`).join("")}\``,
    tuple: ({ elements }) => `[${this.list(elements).join(", ")}]`,
    typeOperator: ({ operator, target }) =>
      `${operator} ${this.type(target, "typeOperatorTarget")}`,
    union: ({ types }) => this.list(types, "unionElement").join(" | "),
    unknown: String,
  };
}
