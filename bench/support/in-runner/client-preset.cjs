// The client preset drops `skipDocumentsValidation`, without which Linear does not generate. This
// hands it on, and changes nothing else.
const { preset } = require("@graphql-codegen/client-preset");

/** @type {typeof preset} */
exports.preset = {
  ...preset,
  buildGeneratesSection: async (options) => {
    const { skipDocumentsValidation } = options.config;
    const outputs = await preset.buildGeneratesSection(options);
    return outputs.map((output) => ({ ...output, skipDocumentsValidation }));
  },
};
