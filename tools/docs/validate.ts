/** Fails on a broken `{@link}`, or on a type in a public signature that has no page or no comment. */
import { readModel } from "./model.js";

if (!(await readModel()).validate()) process.exitCode = 1;
