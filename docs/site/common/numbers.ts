export * from "../../../lib/ogive/src/views/numbers.js";
