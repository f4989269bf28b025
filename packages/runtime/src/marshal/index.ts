// What generated marshalers are made of. Code from earlier releases imports these names, so none
// may go or change its meaning.
export * from "./bigints.js";
export * from "./dates.js";
export * from "./empty.js";
export { MarshalError, UnmarshalError, type Mismatch } from "./errors.js";
export * from "./numbers.js";
export * from "./or-null.js";
export * from "./scalars.js";
export * from "./structures.js";
export * from "./text.js";
export * from "./urls.js";
