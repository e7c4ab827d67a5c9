import { posix } from 'node:path';
import { type Files, type Splice, spliceOf } from '../edit/files.js';
import { entriesAt, type Node, textAt } from '../edit/node.js';
import type { Dependency, Followers, Manifest, Moves } from './ecosystem.js';

/** The tables of a package.json that list dependencies. Lockfiles repeat them under the same names. */
export const FIELDS = {
  dependencies: 'runtime',
  optionalDependencies: 'runtime',
  devDependencies: 'dev',
  peerDependencies: 'peer',
} as const satisfies Record<string, Dependency['kind']>;

/** A lockfile, and the folder from which it counts paths. */
export interface Lock {
  files: Files;
  path: string;
  folder: string;
}

export interface LockMoves extends Moves {
  /** The manifest in a folder, as the lockfile spells the folder. */
  at(folder: string): Manifest | undefined;
}

/** One package manager's lockfile. */
export interface LockFormat {
  /** Whether the dependency is installed from the repository and not from a registry; nothing if it does not say. */
  links?(lock: Lock, dependent: Manifest, dependency: Dependency): boolean | undefined;
  follow(lock: Lock, moves: LockMoves): Followers;
}

/** Updates a lockfile's copy of a manifest: its version, and its tables of ranges. */
export function followCopy(copy: Node | undefined, manifest: Manifest | undefined, moves: Moves): Splice[] {
  if (!manifest) return [];
  const written = textAt(copy, 'version');
  const version = moves.version(manifest);
  return [
    ...(written && version ? [spliceOf(written, version)] : []),
    ...Object.entries(FIELDS).flatMap(([field, kind]) => followRanges(entriesAt(copy, field), manifest, [kind], moves)),
  ];
}

/** Updates a table of ranges. Where it merges several of the manifest's, the first of `kinds` is the one that counts. */
export function followRanges(
  entries: [name: string, range: Node | undefined][],
  manifest: Manifest | undefined,
  kinds: Dependency['kind'][],
  moves: Moves,
): Splice[] {
  return entries.flatMap(([name, node]) => {
    const written = textAt(node);
    const dependency = findDependency(manifest, name, kinds);
    // A range that differs from the manifest's comes from an override or a catalog, and stays.
    const range = dependency && dependency.range === written?.value && moves.range(dependency);
    return written && range ? spliceOf(written, range) : [];
  });
}

export function findDependency(
  manifest: Manifest | undefined,
  name: string,
  kinds: Dependency['kind'][],
): Dependency | undefined {
  const named = manifest?.dependencies.filter((dependency) => dependency.name === name) ?? [];
  return kinds.flatMap((kind) => named.filter((dependency) => dependency.kind === kind))[0];
}

/** The path from one of the repository's folders to another; empty if they are the same. */
export function pathFrom(folder: string, target: string): string {
  return posix.relative(`/${folder}`, `/${target}`);
}
