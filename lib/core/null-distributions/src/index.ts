/** The distributions of test statistics under a null hypothesis, without call forms. */
export { chiSquareTest } from "./chi-square.js";
export { fTails } from "./f.js";
export { NORMAL } from "./normal.js";
export { student } from "./student.js";
