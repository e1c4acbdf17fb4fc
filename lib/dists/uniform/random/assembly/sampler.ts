export { draw } from "../src/draw.js";
