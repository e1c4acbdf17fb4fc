import { compareArrays } from "../../compare.js";
import { SAMPLERS } from "../../groups.js";
import type { Summary } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default function fill(filter: string): Promise<Summary[]> {
  return compareArrays("fill, 100,000 values", subjectsMatching(SAMPLERS, filter), 100_000, [
    "SciPy",
  ]);
}
