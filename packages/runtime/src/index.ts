export type * from "./operation.js";
export * from "./marshal/index.js";
