export * from "../src/loops.js";
