/**
 * The build puts here worker.ts with all that it needs, gzipped and in base64, so that it travels
 * into any bundle. In the source it is empty, and a run stays on one thread.
 */
export const WORKER_CODE: string = "";
