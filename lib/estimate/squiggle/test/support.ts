import { run, SquiggleError } from "@ogive/estimate-squiggle";

/** A model's result as plain data. */
export const resultOf = (source, options) =>
  JSON.parse(JSON.stringify(run(source, options))).result;

/** The error that a model, or the writing out of its values, must end in. */
export function errorOf(source, options) {
  try {
    resultOf(source, options);
  } catch (error) {
    if (error instanceof SquiggleError) return error;
    throw error;
  }
  throw new Error("the model ran");
}
