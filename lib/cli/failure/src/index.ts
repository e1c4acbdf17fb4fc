/** An error that is reported in one message, with no stack trace. */
export class Failure extends Error {
  readonly status: number = 1;
}

/** A command line of the wrong form. */
export class UsageError extends Failure {
  override readonly status: number = 2;
}
