import { Runner } from "../common/runner.js";
import type { Answer, Question } from "./protocol.js";
import workerUrl from "./worker/index.ts?worker&url";
import Inlined from "./worker/index.ts?worker&inline";

export const runner = new Runner<Question, Answer>(workerUrl, Inlined);

/** It runs the model a second time to rank its inputs, so that nothing else waits for them. */
export const ranker = new Runner<Question, Answer>(workerUrl, Inlined);
