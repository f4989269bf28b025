import { createPlugin, type Plugin } from "@typeqlient/core";
import { emitOperations } from "./emit-operations.js";

export { emitOperations };
export { printExportedOperations } from "./exported-operations.js";
export const plugin: Plugin = createPlugin({
  name: "operations",
  emit: emitOperations,
  needs: ["types", "marshalers"],
});
