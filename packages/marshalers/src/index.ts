import { createPlugin, type Plugin } from "@typeqlient/core";
import { emitMarshalers } from "./emit-marshalers.js";

export { emitMarshalers };
export const plugin: Plugin = createPlugin({
  name: "marshalers",
  emit: emitMarshalers,
  needs: ["types"],
});
