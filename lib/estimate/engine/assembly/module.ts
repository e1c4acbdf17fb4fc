export * from "../src/sampling/kernel/loops.js";
