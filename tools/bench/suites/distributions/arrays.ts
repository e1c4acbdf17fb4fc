/** Every function on a long array. Those with a short cut would flatter the rest, so stand apart. */
import { compare } from "../../compare.js";
import { STDLIB } from "../../contestants.js";
import { NOT_SAMPLERS, shortcutOf } from "../../groups.js";
import { type Summary, summarize } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default async function arrays(filter: string): Promise<Summary[]> {
  const title = "Strided, 100,000 values";
  const subjects = subjectsMatching(NOT_SAMPLERS, filter);
  const rows = await compare({
    title,
    subjects,
    count: 100_000,
    own: "Strided",
    rivals: STDLIB,
    others: ["Factory", "SciPy"],
  });
  return [undefined, "memoized", "fitted"].flatMap((shortcut) =>
    summarize(
      `${title}, ${shortcut ?? "neither memoized nor fitted"}`,
      rows.filter(({ name }) => shortcutOf(name) === shortcut),
      STDLIB,
    ),
  );
}
