import { compareArrays } from "../../compare.js";
import { GAMMA_BETA } from "../../groups.js";
import type { Summary } from "../../report.js";
import { subjectsMatching } from "../../subjects.js";

export default function gammaBetaLong(filter: string): Promise<Summary[]> {
  return compareArrays(
    "Gamma and beta families, strided, 100,000 values",
    subjectsMatching(GAMMA_BETA, filter),
    100_000,
  );
}
