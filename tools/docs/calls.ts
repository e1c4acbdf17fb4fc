/** Reads from a function's types and docs how the command line can call it with columns. */
import ts from "typescript";
import { type Call, isData, type Kind, type Slot } from "@ogive/cli-catalog/calls";
import { tagsOf } from "./forms.js";

const { BooleanLike, NumberLike, StringLike, Null, Undefined } = ts.TypeFlags;

/** The alternatives of a type, with a type parameter taken as its constraint. */
function membersOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const base = checker.getBaseConstraintOfType(type) ?? type;
  return (base.isUnion() ? base.types : [base]).filter(
    ({ flags }) => !(flags & (Null | Undefined)),
  );
}

/** Whether it is one of the containers of `core/data` that have no index. */
function isContainer(type: ts.Type): boolean {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.some(({ symbol }) => ["NdArrayLike", "Accessor", "Iterable"].includes(symbol?.name));
}

/** @param depth - how far the type lies inside another, since some types hold themselves */
function kindOf(type: ts.Type, checker: ts.TypeChecker, depth = 0): Kind | undefined {
  if (type.flags & NumberLike) return "number";
  if (type.flags & BooleanLike) return "boolean";
  if (type.flags & StringLike) return "word";
  if (depth > 1) return undefined;
  const [signature] = type.getCallSignatures();
  if (signature) {
    const first = signature.parameters.at(0);
    const takes = first ? kindsOf(checker.getTypeOfSymbol(first), checker, depth + 1) : [];
    return isData(takes[0]) ? "statistic" : undefined;
  }
  const element = type.getNumberIndexType();
  if (!element) return undefined;
  const kinds = kindsOf(element, checker, depth + 1);
  // Data of any shape, whose elements are numbers or more such data, are given as a column.
  if (kinds.includes("number") && membersOf(element, checker).some(isContainer)) return "numbers";
  if (kinds.includes("numbers")) return "table";
  // An array of anything, as a shuffle takes, is read as text.
  return kinds.includes("number") && !kinds.includes("word") ? "numbers" : "labels";
}

function kindsOf(type: ts.Type, checker: ts.TypeChecker, depth = 0): Kind[] {
  return [
    ...new Set(membersOf(type, checker).flatMap((each) => kindOf(each, checker, depth) ?? [])),
  ];
}

function slotOf(name: string, type: ts.Type, isPaired: boolean, checker: ts.TypeChecker): Slot {
  const words = membersOf(type, checker).filter(({ flags }) => flags & StringLike);
  const isChoice = words.length > 0 && words.every((word) => word.isStringLiteral());
  return {
    name,
    kinds: kindsOf(type, checker),
    choices: isChoice ? words.map(({ value }) => value) : undefined,
    isPaired,
  };
}

/** The properties of each object type that is not itself an array or a function. */
function optionsIn(types: ts.Type[], checker: ts.TypeChecker): Slot[] {
  const properties = types
    .flatMap((type) => membersOf(type, checker))
    .filter((type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .filter((type) => !kindOf(type, checker) && !isContainer(type))
    .flatMap((type) => type.getProperties());
  return [...new Map(properties.map((each) => [each.name, each])).values()]
    .map((each) => {
      const isPaired = tagsOf(each, "paired", checker).length > 0;
      return slotOf(each.name, checker.getTypeOfSymbol(each), isPaired, checker);
    })
    .filter(({ kinds }) => kinds.length > 0);
}

/** A signature, unless it needs something that no word can stand for. */
function callOf(
  signature: ts.Signature,
  paired: string[],
  checker: ts.TypeChecker,
): Call | undefined {
  const givesTuple = checker.isTupleType(signature.getReturnType());
  const call: Call = { parameters: [], options: [], givesTuple };
  for (const parameter of signature.parameters) {
    const { name, valueDeclaration } = parameter;
    const type = checker.getTypeOfSymbol(parameter);
    const node =
      valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
    if (node?.dotDotDotToken) {
      // The options may follow the repeated values, as the last element of a tuple.
      const elements = membersOf(type, checker).flatMap((list) => list.getNumberIndexType() ?? []);
      const kinds = [...new Set(elements.flatMap((element) => kindsOf(element, checker)))];
      call.parameters.push({ name, kinds, isRepeated: true });
      call.options = optionsIn(elements, checker);
      continue;
    }
    const slot = slotOf(name, type, paired.includes(name), checker);
    const isOptional = node && checker.isOptionalParameter(node);
    if (slot.kinds.length > 0) call.parameters.push({ ...slot, isOptional });
    else if (name === "options") call.options = optionsIn([type], checker);
    if (slot.kinds.length === 0 && call.options.length === 0 && !isOptional) return undefined;
  }
  // The statistics that can be named are all of numbers, whatever else a bootstrap could take.
  if (call.parameters.some(({ kinds }) => kinds[0] === "statistic"))
    call.parameters[0].kinds = ["numbers"];
  return call;
}

/**
 * The calls that take data, or that take options and need an argument. Signatures after the
 * first count only if they have options, which leaves out the strided ones.
 */
export function callsOf(symbol: ts.Symbol, checker: ts.TypeChecker): Call[] {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const names = signatures.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const paired = tagsOf(symbol, "paired", checker);
  const unknown = paired.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`"@paired ${unknown}" names no parameter of ${symbol.name}`);
  const calls = signatures.flatMap((signature, i) => {
    const call = callOf(signature, paired, checker);
    if (!call || !isPrintable(signature.getReturnType())) return [];
    // A column has one dimension.
    call.options = call.options.filter(({ name }) => !["dim", "dims", "keepdims"].includes(name));
    const kinds = call.parameters.map((slot) => slot.kinds[0]);
    if (call.options.length === 0) return i === 0 && kinds.some(isData) ? [call] : [];
    return kinds.join() !== "word" && signature.parameters.some(isRequired) ? [call] : [];
  });
  return [...new Map(calls.map((call) => [JSON.stringify(call), call])).values()];
}

/** Whether a result is neither a function nor an iterator. */
function isPrintable(result: ts.Type): boolean {
  return result.getCallSignatures().length === 0 && !result.getProperty("next");
}

function isRequired({ valueDeclaration: node }: ts.Symbol): boolean {
  return Boolean(node && ts.isParameter(node) && !node.questionToken && !node.initializer);
}
