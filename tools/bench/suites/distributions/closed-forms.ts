import { compareArrays } from "../../compare.js";
import { CLOSED_FORMS } from "../../groups.js";
import type { Summary } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default function closedForms(filter: string): Promise<Summary[]> {
  return compareArrays(
    "Closed forms, strided, 4,096 values",
    subjectsMatching(CLOSED_FORMS, filter),
    4096,
  );
}
