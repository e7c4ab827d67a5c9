// What the names of a repository's files tell, before any of them is read.
import { posix } from 'node:path';
import { type Files, joinPath, parentsOf } from '../../edit/files.js';

/** Files that show a folder to be a project in some language, whether or not Slipway has a type for it. */
const PROJECT_FILE = new RegExp(
  `^(${[
    String.raw`(package|deno|jsr|composer)\.jsonc?|(Cargo|pyproject|Project)\.toml|setup\.(py|cfg)|go\.(mod|work)`,
    String.raw`(pubspec|Chart)\.yaml|pom\.xml|(build|settings)\.gradle(\.kts)?|mix\.exs|.*\.(gemspec|slnx?|[cf]sproj)`,
    String.raw`CMakeLists\.txt|configure\.ac|meson\.build|Package\.swift`,
  ].join('|')})$`,
);

export function filesNamed(paths: readonly string[], name: RegExp): string[] {
  return paths.filter((path) => name.test(path.slice(path.lastIndexOf('/') + 1)));
}

export function projectFolders(files: Files): Set<string> {
  return new Set(filesNamed(files.paths, PROJECT_FILE).map(posix.dirname));
}

/** A path that `file` gives relative to its own folder, from the repository's root. */
export function beside(file: string, relative: string): string {
  return joinPath(posix.dirname(file), relative.replaceAll('\\', '/'));
}

/** Whether `file` lies in the `folder` of a project that has one of `manifests`: a build's `src`, a chart's `charts`. */
export function isWithin(files: Files, file: string, folder: string, ...manifests: string[]): boolean {
  return parentsOf(file).some(
    (parent) => posix.basename(parent) === folder && manifests.some((name) => files.has(beside(parent, name))),
  );
}
