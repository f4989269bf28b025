// The floor for any plugin: the runner still loads and validates everything, and writes a file.
exports.plugin = () => "export {};";
