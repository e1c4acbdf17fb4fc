/** How the build describes a function of data, from its types and docs. */

/** What an argument or an option may be. A `statistic` is a function, named by its package. */
export type Kind = "number" | "boolean" | "word" | "numbers" | "labels" | "table" | "statistic";

/** Whether it is an array or a table, which can be read from a file. */
export const isData = (kind?: Kind): boolean =>
  kind === "numbers" || kind === "labels" || kind === "table";

export interface Slot {
  name: string;
  kinds: Kind[];
  /** The words that it may be, if they are few. */
  choices?: string[];
  /** Whether it has a value for each row of the first array, as its `@paired` tag says. */
  isPaired?: boolean;
  isOptional?: boolean;
  isRepeated?: boolean;
}

/** One signature. */
export interface Call {
  parameters: Slot[];
  options: Slot[];
  /** Whether it returns a few numbers that belong on one line, as a fit does. */
  givesTuple: boolean;
}

/** The signatures of each package's main function, by its path. */
export type Calls = Record<string, Call[]>;
