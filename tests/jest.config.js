import { createRequire } from "node:module";

export default {
  rootDir: "..",
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.ts"],
  modulePathIgnorePatterns: ["/\\.tmp/"],
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": [
      createRequire(import.meta.url).resolve("@swc/jest"),
      { jsc: { target: "es2022", parser: { syntax: "typescript" } } },
    ],
  },
  testTimeout: 120_000,
  maxWorkers: 2,
};
