// The modules that tools/site/data.ts writes from the library's source.
declare module "virtual:families" {
  const families: import("./explorer/family.js").Family[];
  export default families;
}

declare module "virtual:builtins" {
  const builtins: import("@ogive/estimate-squiggle").Entry[];
  export default builtins;
}
