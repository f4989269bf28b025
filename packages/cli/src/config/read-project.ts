// From the command line to a project. Enter here to follow how a config is read.
import path from "node:path";
import { setConfigFile, settingsIn, type RunnerConfig } from "../core.js";
import type { Options } from "../options.js";
import type { ForTheRunner, Project } from "../project.js";
import type { Entry } from "./codegen/entries.js";
import { readCodegenConfig } from "./codegen/read-codegen-config.js";
import { findConfig } from "./find-config.js";
import { readGenqlientConfig } from "./genqlient/read-genqlient-config.js";
import { codegenConfigIn } from "./graphql-config.js";

function withCwd(config: Entry, byDefault: string): RunnerConfig {
  const { cwd } = config;
  return { ...config, cwd: path.resolve(typeof cwd === "string" ? cwd : byDefault) };
}

export async function readProject(options: Options): Promise<Project | ForTheRunner> {
  const { kind, file, value } = await findConfig(options.config);
  setConfigFile(file);
  switch (kind) {
    case "codegen":
      // Its paths start at the working directory, wherever the file is.
      return readCodegenConfig(withCwd(settingsIn(value), ""), file, kind);
    case "graphql-config": {
      const config = codegenConfigIn(value, file, options.project);
      return readCodegenConfig(withCwd(config, path.dirname(file)), file, kind);
    }
    case "genqlient":
      return readGenqlientConfig(file);
    case "toml":
      return { kind: "for the runner", needs: ["TOML"], configFile: file };
  }
}
