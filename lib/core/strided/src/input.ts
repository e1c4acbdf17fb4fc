/** An array that is only read. */
export type Input = ArrayLike<number>;

/** A function of one number. */
