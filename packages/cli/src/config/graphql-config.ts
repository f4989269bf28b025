// A graphql-config file, which holds the runner's config under `extensions.codegen`.
import { displayPath, settingsIn } from "../core.js";
import { inputError } from "../input-error.js";

type Settings = Readonly<Record<string, unknown>>;

/** The format of a `.graphqlconfig`, from before version 3 of graphql-config. */
function isLegacy(project: Settings): boolean {
  return ["schemaPath", "includes", "excludes"].some((key) => project[key] !== undefined);
}

function projectsIn(value: unknown): Settings {
  const settings = settingsIn(value);
  if (settings["projects"] !== undefined) return settingsIn(settings["projects"]);
  // Without a schema, graphql-config sees no project here, and the runner looks for its own config.
  return settings["schema"] !== undefined || isLegacy(settings) ? { default: value } : {};
}

function codegenOf(project: unknown): unknown {
  return settingsIn(settingsIn(project)["extensions"])["codegen"];
}

export function hasCodegenExtension(value: unknown): boolean {
  return Object.values(projectsIn(value)).some(codegenOf);
}

/** One project, as a config of the runner's. */
export function codegenConfigIn(value: unknown, file: string, name = "default"): Settings {
  const projects = projectsIn(value);
  const codegen = codegenOf(projects[name]);
  if (!codegen) {
    const names = Object.keys(projects).filter((each) => codegenOf(projects[each]));
    throw inputError(
      `${displayPath(file)} has no project "${name}" with a "codegen" extension.`,
      `Choose one with --project: ${names.join(", ")}.`,
    );
  }
  const project = settingsIn(projects[name]);
  const { schema, documents, exclude } = isLegacy(project)
    ? { schema: project["schemaPath"], documents: undefined, exclude: project["excludes"] }
    : project;
  return { ...settingsIn(codegen), schema, documents, exclude };
}
