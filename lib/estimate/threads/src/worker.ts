import { parentPort, workerData } from "node:worker_threads";
import { deserialize } from "@ogive/estimate-engine";
import { startRun } from "@ogive/estimate-engine/run";
import { type Job, type Report, work } from "./job.js";

const { saved, count, seed, next }: Job = workerData;
const run = startRun(deserialize(saved)[0], count, seed);
const report: Report = { tallies: [...work(run, next)], buckets: run.sketch.buckets };
parentPort?.postMessage(report, []);
