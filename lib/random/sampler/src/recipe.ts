// A sampler's kernel is a formula of standard variates. Its recipe lists their kinds, in the order
// in which one draw takes them: one of these two, or else the shape of a gamma variate.
export const UNIFORM = -1;
export const NORMAL = -2;

// The memory shared with assembly/module.ts, in bytes. The ziggurat's table lies below.
export const STATE = 8192;
export const RECIPE = STATE + 64;
export const COLUMNS = RECIPE + 128;
