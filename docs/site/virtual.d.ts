// The modules that tools/site/data.ts writes from the library's source.
declare module "virtual:families" {
  const families: { family: import("@ogive/random-family").Family; example: number[] }[];
  export default families;
}

declare module "virtual:builtins" {
  const builtins: import("@ogive/estimate-squiggle").Entry[];
  export default builtins;
}
