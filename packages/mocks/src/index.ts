import { createPlugin, type Plugin } from "@typeqlient/core";
import { emitMocks } from "./emit-mocks.js";

export { emitMocks };
export const plugin: Plugin = createPlugin({
  name: "mocks",
  emit: emitMocks,
  needs: ["types", "marshalers"],
});
