// Tags tell a viewer how to show a value. Each function that sets one is also a decorator.
import { shortened } from "@ogive/estimate-text";
import { messageOf, positionOf, type Span, suggestion } from "../errors.js";
import type { Context } from "../evaluation/context.js";
import { describe } from "../values/text.js";
import {
  Dict,
  type Display,
  dictOf,
  Fn,
  Tagged,
  tagsOf,
  untagged,
  type Value,
  withTag,
} from "../values/value.js";
import { type Declaration, declare, on, returned, type Signature } from "./builtin.js";
import { pick } from "./dict.js";
import { checkedDateFormat, checkedNumberFormat } from "./display-parts.js";
import {
  any,
  boolean,
  date,
  display,
  duration,
  either,
  fn,
  list,
  listOf,
  optional,
  quantity,
  string,
  type Type,
} from "./types.js";

const KEYS = [
  "name",
  "doc",
  "showAs",
  "numberFormat",
  "dateFormat",
  "hidden",
  "notebook",
  "exportData",
  "startOpenState",
  "location",
  "specification",
];

/** What stands for a tag that is missing and has no natural default. */
const NONE = "None";

function decorator(
  name: string,
  doc: string,
  example: string,
  ...signatures: Signature[]
): Declaration {
  return { ...declare(`Tag.${name}`, doc, example, ...signatures), isDecorator: true };
}

function getter(returns: string, key: string, missing: Value): Signature {
  return on(`value => ${returns}`, [any], ([value]) => tagsOf(value).get(key) ?? missing);
}

/** A value of this type, with the tags that it already has. */
function tagged(type: Type<unknown>): Type<Value> {
  return { name: type.name, read: (value) => (type.read(value) === undefined ? undefined : value) };
}

const view = either(display("plot"), either(display("table"), display("calculator")));

function showAs(value: Value, shown: Display | Fn, context: Context): Value {
  return withTag(
    value,
    "showAs",
    shown instanceof Fn ? returned(view, shown.call([value], context)) : shown,
  );
}

/** What a validator finds wrong with a value, or "" if it passes. */
function faultOf(value: Value, validate: Fn, context: Context): string {
  const verdict = untagged(
    context.attempt(
      () => context.apart(() => validate.call([value], context)),
      (error) => `its validator stops: ${messageOf(error)}`,
    ),
  );
  if (typeof verdict === "string") return verdict;
  return verdict === true ? "" : `its validator gives ${describe(verdict)}`;
}

function specify(value: Value, spec: Display, context: Context): Value {
  const { name, documentation, validate } = spec.fields.toJSON();
  const { site } = context;
  const fault = faultOf(value, untagged(validate) as Fn, context);
  if (fault)
    context.warn(
      "spec",
      `this fails the specification ${describe(name)}: ${shortened(fault, 300)}`,
      site,
    );
  return withTag(
    withTag(withTag(value, "name", name), "doc", documentation),
    "specification",
    spec,
  );
}

function locationOf({ source, start, end }: Span): Dict {
  const place = (offset: number): Dict => dictOf({ ...positionOf(source, offset), offset });
  return dictOf({ source: source.name, start: place(start), end: place(end) });
}

function omit(value: Value, keys: string[]): Value {
  const wrong = keys.find((key) => !KEYS.includes(key));
  if (wrong !== undefined)
    throw new RangeError(`${describe(wrong)} is not a tag${suggestion(wrong, KEYS)}`);
  return new Tagged(
    untagged(value),
    new Dict([...tagsOf(value)].filter(([key]) => !keys.includes(key))),
  );
}

export const tags: Declaration[] = [
  decorator(
    "name",
    "Gives a value a name to show.",
    '@name("Yearly cost") cost = 5; Tag.getAll(cost) // {name: "Yearly cost"}',
    on("value, name => Any", [any, string], ([value, name]) => withTag(value, "name", name)),
  ),
  declare(
    "Tag.getName",
    'A value\'s name, or "".',
    '5 -> Tag.name("Cost") -> Tag.getName // "Cost"',
    getter("String", "name", ""),
  ),
  decorator(
    "doc",
    "Gives a value a description, in Markdown.",
    '@doc("In dollars") cost = 5; Tag.getAll(cost) // {doc: "In dollars"}',
    on("value, doc => Any", [any, string], ([value, doc]) => withTag(value, "doc", doc)),
  ),
  declare(
    "Tag.getDoc",
    'A value\'s description, or "".',
    '5 -> Tag.doc("In dollars") -> Tag.getDoc // "In dollars"',
    getter("String", "doc", ""),
  ),
  decorator(
    "showAs",
    "Shows a value as a plot, a table or a calculator, or as the one that a function makes of it.",
    '@showAs(Calculator) f(x) = 2 * x; typeOf(Tag.getShowAs(f)) // "Calculator"',
    on("value, view => Any", [any, either(view, fn("value"))], ([value, shown], context) =>
      showAs(value, shown, context),
    ),
  ),
  declare(
    "Tag.getShowAs",
    'What a value is shown as, or "None".',
    'Tag.getShowAs(5) // "None"',
    getter("Any", "showAs", NONE),
  ),
  declare(
    "Tag.getExportData",
    'The module and the name that an imported value was exported from, or "None".',
    'Tag.getExportData(5) // "None"',
    getter("Any", "exportData", NONE),
  ),
  decorator(
    "spec",
    "Attaches a specification to a value, which takes its name and its documentation. It warns unless `validate` gives an empty string or true.",
    's = Spec.make({name: "Share", documentation: "", validate: {|x| ""}}); @spec(s) x = 0.2; Tag.getName(x) // "Share"',
    on("value, spec => Any", [any, display("specification")], ([value, spec], context) =>
      specify(value, spec, context),
    ),
  ),
  declare(
    "Tag.getSpec",
    'A value\'s specification, or "None".',
    'Tag.getSpec(5) // "None"',
    getter("Any", "specification", NONE),
  ),
  decorator(
    "format",
    "Sets how a value's numbers or its date are written, with a format as for D3.",
    '@format(".1%") rate = 0.05; Tag.getAll(rate) // {numberFormat: ".1%"}',
    on("value, format => Any", [tagged(either(quantity, duration)), string], ([value, format]) =>
      withTag(value, "numberFormat", checkedNumberFormat(format)),
    ),
    on("date, format => Date", [tagged(date), string], ([value, format]) =>
      withTag(value, "dateFormat", checkedDateFormat(format)),
    ),
  ),
  declare(
    "Tag.getFormat",
    'A value\'s format, or "None".',
    'Date(2030) -> Tag.format("%Y") -> Tag.getFormat // "%Y"',
    on(
      "value => String",
      [any],
      ([value]) => tagsOf(value).get("numberFormat") ?? tagsOf(value).get("dateFormat") ?? NONE,
    ),
  ),
  decorator(
    "hide",
    "Leaves a binding out of what is shown.",
    "@hide helper = 5; Tag.getAll(helper) // {hidden: true}",
    on("value, isHidden => Any", [any, optional(boolean)], ([value, isHidden = true]) =>
      withTag(value, "hidden", isHidden),
    ),
  ),
  declare(
    "Tag.getHide",
    "Whether a value is hidden.",
    "5 -> Tag.hide -> Tag.getHide // true",
    getter("Boolean", "hidden", false),
  ),
  decorator(
    "startOpen",
    "Shows a value unfolded at first.",
    '@startOpen x = [5]; Tag.getStartOpenState(x) // "open"',
    on("value => Any", [any], ([value]) => withTag(value, "startOpenState", "open")),
  ),
  decorator(
    "startClosed",
    "Shows a value folded at first.",
    '@startClosed x = [5]; Tag.getStartOpenState(x) // "closed"',
    on("value => Any", [any], ([value]) => withTag(value, "startOpenState", "closed")),
  ),
  declare(
    "Tag.getStartOpenState",
    'How a value is shown at first: "open", "closed" or "".',
    'Tag.getStartOpenState(5) // ""',
    getter("String", "startOpenState", ""),
  ),
  decorator(
    "notebook",
    "Shows a list as a document, with its strings as Markdown.",
    '@notebook report = ["# Costs", 5]; Tag.getAll(report) // {notebook: true}',
    on(
      "list, isNotebook => List",
      [tagged(list), optional(boolean)],
      ([value, isNotebook = true]) => withTag(value, "notebook", isNotebook),
    ),
  ),
  declare(
    "Tag.getNotebook",
    "Whether a value is shown as a document.",
    "Tag.getNotebook([5]) // false",
    getter("Boolean", "notebook", false),
  ),
  decorator(
    "location",
    "Records where in the source a value was defined.",
    "@location x = 5; Tag.getLocation(x).start // {line: 1, column: 1, offset: 0}",
    on("value => Any", [any], ([value], { site, budget }) => {
      budget.work(site?.end ?? 0);
      return site ? withTag(value, "location", locationOf(site)) : value;
    }),
  ),
  declare(
    "Tag.getLocation",
    'A value\'s recorded place, or "None".',
    'Tag.getLocation(5) // "None"',
    getter("Any", "location", NONE),
  ),
  declare(
    "Tag.getAll",
    "All of a value's tags.",
    '5 -> Tag.hide -> Tag.name("Cost") -> Tag.getAll // {name: "Cost", hidden: true}',
    on("value => Dict", [any], ([value]) => pick(tagsOf(value), KEYS)),
  ),
  declare(
    "Tag.omit",
    "A value without some tags, named as `Tag.getAll` names them.",
    '5 -> Tag.hide -> Tag.omit(["hidden"]) -> Tag.getHide // false',
    on("value, keys => Any", [any, listOf(string)], ([value, keys]) => omit(value, keys)),
  ),
  declare(
    "Tag.clear",
    "A value without its tags.",
    '5 -> Tag.name("Cost") -> Tag.clear -> Tag.getAll // {}',
    on("value => Any", [any], ([value]) => untagged(value)),
  ),
];
