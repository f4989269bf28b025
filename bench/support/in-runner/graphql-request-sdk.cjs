// The plugin's `validate` export fails under version 8 of the runner, so this leaves it out.
exports.plugin = require("@graphql-codegen/typescript-graphql-request").plugin;
