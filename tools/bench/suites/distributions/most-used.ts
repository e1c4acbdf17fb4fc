import { compare } from "../../compare.js";
import { type Column, STDLIB } from "../../contestants.js";
import { MOST_USED } from "../../groups.js";
import { type Summary, summarize } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default async function mostUsed(filter: string): Promise<Summary[]> {
  const title = "The most used plain calls, beside the fastest JavaScript peer";
  const subjects = subjectsMatching(MOST_USED, filter);
  const rivals: Column[] = [...STDLIB, "jStat", "cephes"];
  const rows = await compare({ title, subjects, count: 100_000, own: "Plain", rivals });
  return summarize(title, rows, rivals);
}
