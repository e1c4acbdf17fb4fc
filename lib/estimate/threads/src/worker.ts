import { parentPort, workerData } from "node:worker_threads";
import { deserialize, longRun } from "@ogive/estimate-engine";
import { type Job, work } from "./job.js";

const { saved, options, next }: Job = workerData;
const run = longRun(deserialize(saved), options);
Array.from(work(run, next));
parentPort?.postMessage(run.progress(), []);
