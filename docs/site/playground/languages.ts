/** Highlighting and completion. They go by words, since a model is seldom whole while it is typed. */
import builtins from "virtual:builtins";
import { type Completion, type CompletionSource, ifNotIn } from "@codemirror/autocomplete";
import { StreamLanguage, type StringStream } from "@codemirror/language";
import { COMMANDS } from "@ogive/estimate-fermi/parse";
import type { Language } from "./protocol.js";

const NAME = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{M}\p{N}_$]*)*`;
const [AT_NAME, BEFORE_CURSOR] = [`^${NAME}`, `${NAME}\\.?`].map(
  (pattern) => new RegExp(pattern, "u"),
);
const NUMBER = /^\.?\d[\d_]*\.?\d*(?:e[+-]?\d+)?(?:%|[a-z]*)/i;

const keywords = (words: string[]): Completion[] =>
  words.map((label) => ({ label, type: "keyword" }));

const SQUIGGLE_WORDS: Completion[] = [
  ...builtins.flatMap(({ name, aliases, signatures, doc }) =>
    [name, ...aliases].map((label) => ({
      label,
      type: signatures.length > 0 ? "function" : "constant",
      info: [doc, ...signatures].join("\n\n"),
    })),
  ),
  ...keywords(["if", "then", "else", "to", "import", "export", "as", "true", "false"]),
];

const FERMI_WORDS = keywords([...new Set(COMMANDS.values()), "beta", "mx"]);

/** Offers the language's words, and the names that `definitions` finds in the model. */
function completing(words: Completion[], definitions: RegExp): CompletionSource {
  return ifNotIn(["comment", "string", "number"], (context) => {
    const word = context.matchBefore(BEFORE_CURSOR);
    if (!word && !context.explicit) return null;
    const names = new Set(
      Array.from(context.state.doc.toString().matchAll(definitions), (match) => match[1]),
    );
    const own = [...names].map((label) => ({ label, type: "variable", boost: 1 }));
    return { from: word?.from ?? context.pos, options: [...own, ...words] };
  });
}

/** A string or a comment, which may go on for lines. */
interface State {
  open?: { style: string; end: RegExp };
}

const ENCLOSURES = new Map<string, State["open"]>([
  ["/*", { style: "comment", end: /^.*?\*\// }],
  ['"', { style: "string", end: /^(?:[^"\\]|\\.)*"/ }],
  ["'", { style: "string", end: /^(?:[^'\\]|\\.)*'/ }],
]);

function languageOf(
  words: Completion[],
  definitions: RegExp,
  comment: string,
): StreamLanguage<State> {
  const styles = new Map(
    words.map(({ label, type }) => [label, type === "keyword" ? type : "className"]),
  );
  const enclosures = comment === "//" ? [...ENCLOSURES] : [];
  function token(stream: StringStream, state: State): string | null {
    state.open ??= enclosures.find(([start]) => stream.match(start))?.[1];
    if (state.open) {
      const { style, end } = state.open;
      if (stream.match(end)) state.open = undefined;
      else stream.skipToEnd();
      return style;
    }
    if (stream.match(/^(?:\/\/|#).*/)) return "comment";
    if (stream.match(/^@[\w.]*/)) return "meta";
    if (stream.match(NUMBER)) return "number";
    if (stream.match(AT_NAME)) return styles.get(stream.current()) ?? null;
    stream.next();
    return null;
  }
  return StreamLanguage.define<State>({
    startState: () => ({}),
    token,
    languageData: {
      commentTokens: { line: comment },
      autocomplete: completing(words, definitions),
    },
  });
}

export const LANGUAGES: Record<Language, StreamLanguage<State>> = {
  squiggle: languageOf(
    SQUIGGLE_WORDS,
    /^[ \t]*(?:export )?([\p{L}_$][\p{L}\p{N}_$]*)(?:\(.*?\))? *=(?!=)/gmu,
    "//",
  ),
  fermi: languageOf(FERMI_WORDS, /^[ \t]*=[:.] *([^\s#]+)/gm, "#"),
};
