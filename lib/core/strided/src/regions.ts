// The shared memory has a region for each kind of module. One kind may run while another's block is
// still in use, as when an interpolant leaves some values to a kernel.

export const PAGE = 1 << 16;
export const REGION = 16 * PAGE;

// Where each region starts. The kernels count their addresses from 0.
export const KERNELS = 0;
export const SUMS = REGION;
export const PIECES = 2 * REGION;
export const VARIATES = 3 * REGION;

export const PAGES = 64;
