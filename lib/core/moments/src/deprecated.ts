// Names from earlier releases.
import { entropyTerm } from "./entropy.js";
import { familyMoments } from "./forms.js";
import { type FourMoments, momentsByQuantile, momentsOfPower } from "./numeric.js";

/**
 * Another name for `FourMoments`.
 *
 * @deprecated
 */
export type Shape = FourMoments;

/**
 * Another name for `familyMoments`.
 *
 * @deprecated
 */
export const momentsOf: typeof familyMoments = (...args) => familyMoments(...args);

/**
 * Another name for `momentsByQuantile`.
 *
 * @deprecated
 */
export const shapeByQuantile: typeof momentsByQuantile = (...args) => momentsByQuantile(...args);

/**
 * Another name for `momentsOfPower`.
 *
 * @deprecated
 */
export const shapeOfPower: typeof momentsOfPower = (...args) => momentsOfPower(...args);

/**
 * Another name for `entropyTerm`.
 *
 * @deprecated
 */
export const surprise: typeof entropyTerm = (...args) => entropyTerm(...args);
