// An example or a fuzzer is no package, but where it depends on one by path, its range and lockfile must follow.
import { posix } from 'node:path';
import { readDocument } from '../../edit/document.js';
import { type Files, joinPath } from '../../edit/files.js';
import type { Node } from '../../edit/node.js';
import { collecting } from '../../errors.js';
import { foldersWith } from '../npm/workspaces.js';

/** The folders whose file of this name has a path that leads out of the folder. */
export function foldersPointingOut(files: Files, name: string): string[] {
  return foldersWith(files.paths, [name]).filter((folder) =>
    /["'\s]\.\.[/\\"'\s]/.test(`${files.text(joinPath(folder, name))}\n`),
  );
}

/** Reads each folder's TOML file of this name. Outside `candidates` it may be broken on purpose, and counts as absent. */
export function tomlReader(
  files: Files,
  candidates: readonly string[],
  name: string,
): (folder: string) => Node | undefined {
  const searched = new Set(foldersWith(candidates, [name]));
  return (folder) => {
    const read = (): Node | undefined => readDocument(files, joinPath(folder, name), 'toml');
    return searched.has(folder) ? read() : collecting([], read);
  };
}

/** Where a path leads that a manifest in `folder` gives; nothing if it is absolute. */
export function resolveFolder(folder: string, path: string | undefined): string | undefined {
  return path === undefined || posix.isAbsolute(path) ? undefined : joinPath(folder, path.replaceAll('\\', '/'));
}

/** `start`, and everything that `next` leads to from there. */
export function reach<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
