import { compare } from "../../compare.js";
import { STDLIB } from "../../contestants.js";
import { type Summary, summarize } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default async function plain(filter: string): Promise<Summary[]> {
  const title = "Plain calls";
  const subjects = subjectsMatching(filter);
  const rows = await compare({
    title,
    subjects,
    count: 100_000,
    own: "Plain",
    rivals: STDLIB,
    others: ["jStat"],
  });
  return [
    ...summarize(title, rows, STDLIB),
    ...summarize(`${title}, beside stdlib's plain call`, rows, ["stdlib"]),
    ...summarize(`${title}, beside jStat`, rows, ["jStat"]),
  ];
}
