// A sampler's kernel is a formula of standard variates. Its recipe lists their kinds, in the order
// in which one draw takes them: one of these two, or else the shape of a gamma variate.
export const UNIFORM = -1;
export const NORMAL = -2;
