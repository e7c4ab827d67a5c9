import { memoize } from '../../collections.js';
import { readDocument } from '../../edit/document.js';
import { type Files, joinPath, parentsOf } from '../../edit/files.js';
import { at, entriesAt, type Node, stringsAt, textAt, valueAt } from '../../edit/node.js';
import type { Dependency } from '../ecosystem.js';
import { foldersWith, resolveFolder } from '../shared/layout.js';
import { matchMembers } from '../shared/members.js';
import { requirements } from './range.js';

const TABLES = new Map<string, Dependency['kind']>([
  ['dependencies', 'runtime'],
  ['build-dependencies', 'runtime'],
  ['build_dependencies', 'runtime'],
  ['dev-dependencies', 'dev'],
  ['dev_dependencies', 'dev'],
]);

/** The repository's Cargo.toml files, by folder, as Cargo relates them. */
export interface Crates {
  read(folder: string): Node | undefined;
  /** The folder of the crate's workspace and Cargo.lock; its own if it stands alone. */
  rootOf(folder: string): string;
  membersOf(root: string): string[];
  inherits(folder: string, key: string): boolean;
  /** A key of `[package]`, or the workspace's where it is inherited. */
  field(folder: string, key: string): Node | undefined;
}

export function cratesIn(files: Files): Crates {
  const read = memoize((folder: string) => readDocument(files, joinPath(folder, 'Cargo.toml'), 'toml'));
  const folders = foldersWith(files.paths, 'Cargo.toml');
  const listed = (key: string): ((root: string) => Set<string>) =>
    memoize((root) => new Set(stringsAt(read(root), 'workspace', key).map((path) => joinPath(root, path))));
  const [excluded, members] = [listed('exclude'), listed('members')];
  const covers = (paths: Set<string>, folder: string): boolean =>
    [folder, ...parentsOf(folder)].some((path) => paths.has(path));
  const excludes = (root: string, folder: string): boolean =>
    covers(excluded(root), folder) && !covers(members(root), folder);

  const rootOf = memoize(
    (folder: string): string =>
      resolveFolder(folder, textAt(read(folder), 'package', 'workspace')?.value) ??
      [folder, ...parentsOf(folder)].find((root) => at(read(root), 'workspace') && !excludes(root, folder)) ??
      folder,
  );
  const membersOf = memoize((root: string): string[] =>
    matchMembers(root, stringsAt(read(root), 'workspace', 'members'), folders).filter(
      (folder) => !excludes(root, folder),
    ),
  );
  const inherits = (folder: string, key: string): boolean =>
    valueAt(read(folder), 'package', key, 'workspace') === true;
  const field = (folder: string, key: string): Node | undefined =>
    inherits(folder, key) ? at(read(rootOf(folder)), 'workspace', 'package', key) : at(read(folder), 'package', key);
  return { read, rootOf, membersOf, inherits, field };
}

/** What the manifest in `folder` requires of other crates in the repository. */
export function dependenciesOf(crates: Crates, folder: string): Dependency[] {
  const manifest = crates.read(folder);
  const root = crates.rootOf(folder);
  const used = [manifest, ...entriesAt(manifest, 'target').map(([, target]) => target)].flatMap((holder) =>
    [...TABLES].flatMap(([table, kind]) =>
      entriesAt(holder, table).flatMap(([name, entry]) =>
        valueAt(entry, 'workspace') === true
          ? link(crates, root, name, at(crates.read(root), 'workspace', 'dependencies', name), kind)
          : link(crates, folder, name, entry, kind),
      ),
    ),
  );
  // What a root only declares releases nothing, but its ranges must hold on the day that a member takes them up.
  const declared = [...entriesAt(manifest, 'workspace', 'dependencies'), ...patchesOf(manifest)];
  return [...used, ...declared.flatMap(([name, entry]) => link(crates, folder, name, entry, 'dev'))];
}

function link(
  crates: Crates,
  folder: string,
  name: string,
  entry: Node | undefined,
  kind: Dependency['kind'],
): Dependency[] {
  const span = textAt(entry) ?? textAt(entry, 'version');
  const range = span?.value ?? '';
  const on = pathOf(folder, entry) ?? patched(crates, crates.rootOf(folder), crateOf(name, entry), range);
  return on && at(crates.read(on), 'package') ? [{ on, name, kind, range, span }] : [];
}

/** The local crate that `[patch]` puts in a published one's place. Cargo takes it only if the range admits it. */
function patched(crates: Crates, root: string, crate: string, range: string): string | undefined {
  return patchesOf(crates.read(root))
    .flatMap(([name, entry]) => (crateOf(name, entry) === crate && pathOf(root, entry)) || [])
    .find((folder) => requirements.accepts({ range }, textAt(crates.field(folder, 'version'))?.value ?? '0.0.0'));
}

function patchesOf(manifest: Node | undefined): [string, Node][] {
  return entriesAt(manifest, 'patch').flatMap(([, registry]) => entriesAt(registry));
}

function crateOf(name: string, entry: Node | undefined): string {
  return textAt(entry, 'package')?.value ?? name;
}

function pathOf(folder: string, entry: Node | undefined): string | undefined {
  return resolveFolder(folder, textAt(entry, 'path')?.value);
}
