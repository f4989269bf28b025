// The runner would apply `documentTransforms` after the preset, once for each file. The model needs
// their result, so they are applied here instead, in the way that the runner does it.
import type { Types } from "@graphql-codegen/plugin-helpers";

export async function transformDocuments(
  options: Types.PresetFnArgs<object>,
): Promise<Types.DocumentFile[]> {
  const { schema, pluginContext = {} } = options;
  let { documents } = options;
  for (const { name, config, transformObject } of options.documentTransforms ?? []) {
    try {
      const merged = typeof config === "object" ? { ...options.config, ...config } : {};
      documents = await transformObject.transform({
        documents,
        schema,
        config: merged,
        pluginContext,
      });
    } catch (cause) {
      throw new Error(`DocumentTransform "${name}" failed: ${(cause as Error).message}`, { cause });
    }
  }
  return documents;
}
