import { createPlugin, type Plugin } from "@typeqlient/core";
import { emitTypes } from "./emit-types.js";

export { emitTypes };
export const plugin: Plugin = createPlugin({ name: "types", emit: emitTypes });
