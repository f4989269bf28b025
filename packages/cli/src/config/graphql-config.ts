// A graphql-config file, which holds the runner's config under `extensions.codegen`.
import { displayPath, settingsIn } from "../core.js";
import { inputError } from "../input-error.js";

type Settings = Readonly<Record<string, unknown>>;

function projectsIn(value: unknown): Settings {
  const { projects } = settingsIn(value);
  return projects === undefined ? { default: value } : settingsIn(projects);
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
  const { schema, documents, exclude } = settingsIn(projects[name]);
  return { ignore: exclude, ...settingsIn(codegen), schema, documents };
}
