export { MarshalError, UnmarshalError, type Mismatch } from "./errors.js";
export * from "./scalars.js";
