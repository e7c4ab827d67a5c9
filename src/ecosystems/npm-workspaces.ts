import { posix } from 'node:path';
import picomatch from 'picomatch';
import { readDocument } from '../edit/document.js';
import { type Files, isInside, joinPath } from '../edit/files.js';
import { at, type Node, stringsAt, type Text, textAt } from '../edit/node.js';

/** Those of `folders` that the globs of the workspace at `root` name. A glob that starts with `!` takes some out. */
export function matchMembers(root: string, globs: readonly string[], folders: readonly string[]): string[] {
  const matcherOf = (list: string[]): ((path: string) => boolean) =>
    picomatch(list.map((glob) => joinPath('.', glob.replaceAll('\\', '/'))));
  const isNamed = matcherOf(globs.filter((glob) => !glob.startsWith('!')));
  const isLeftOut = matcherOf(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return folders.filter((folder) => {
    if (folder === root || !isInside(folder, root)) return false;
    const path = root === '.' ? folder : folder.slice(root.length + 1);
    return isNamed(path) && !isLeftOut(path);
  });
}

/** The folders that hold a file with one of these names, installed packages aside. */
export function foldersWith(paths: readonly string[], names: readonly string[]): string[] {
  const found = paths.filter((path) => names.includes(posix.basename(path)) && !/(^|\/)node_modules\//.test(path));
  return [...new Set(found.map(posix.dirname))];
}

/** The members of the workspace at `root`, as its package manager or else Lerna lists them. */
export function workspaceGlobs(files: Files, root: string): string[] {
  const read = reader(files, root);
  const workspaces = at(read('package.json'), 'workspaces');
  const lerna = read('lerna.json');
  const lists = [
    stringsAt(read('pnpm-workspace.yaml'), 'packages'),
    stringsAt(at(workspaces, 'packages') ?? workspaces),
    stringsAt(lerna, 'packages'),
    lerna ? ['packages/*'] : [],
  ];
  return lists.find((globs) => globs.length > 0) ?? [];
}

/** The range for which `catalog:NAME` stands, wherever pnpm, Yarn or Bun keeps it. */
export function catalogEntry(files: Files, root: string, catalog: string, name: string): Text | undefined {
  const read = reader(files, root);
  const manifest = read('package.json');
  return [read('pnpm-workspace.yaml'), read('.yarnrc.yml'), at(manifest, 'workspaces'), manifest]
    .flatMap((holder) => [
      /^(default)?$/.test(catalog) ? textAt(holder, 'catalog', name) : undefined,
      textAt(holder, 'catalogs', catalog || 'default', name),
    ])
    .find(Boolean);
}

function reader(files: Files, folder: string): (name: string) => Node | undefined {
  return (name) => readDocument(files, joinPath(folder, name), name.endsWith('.json') ? 'json' : 'yaml');
}
