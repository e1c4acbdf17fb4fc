/** The text of models and their results: decoding files, numbers with suffixes, and small charts. */
export { histogram, type Shape, sparkline, suitsLogAxis } from "./chart.js";
export { cleanModel, decodeModel, MAX_MODEL_BYTES } from "./decode.js";
export { formatNumber, parseNumber, rangeFault, SUFFIXES, scaleDecimal } from "./number.js";
export { printable } from "@ogive/core-domain/printable";
export { quoted, shortened } from "./quote.js";
