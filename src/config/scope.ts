import type { Scope } from '../ecosystems/discover.js';
import { parentsOf } from '../edit/files.js';
import { matcher } from '../edit/globs.js';
import type { Config, PackageConfig } from './schema.js';

/** Where to look for manifests. `placed` are the packages that the config gives a folder. */
export function scopeOf(
  { discover, ignore }: Pick<Config, 'discover' | 'ignore'>,
  placed: readonly { path: string; keys: PackageConfig }[],
): Scope {
  const include = placed.map(({ path }) => path);
  if (discover !== false) return { include, ignore: matcher(ignore), types: discover === true ? undefined : discover };

  // Workspace roots and lockfiles lie above the packages, and what a package carries lies below it.
  const above = new Set(include.flatMap(parentsOf));
  const folders = new Set(include);
  const types = placed.filter(({ keys }) => keys.manifests !== false).map(({ keys }) => keys.type);
  return {
    include,
    ignore: (path) => !above.has(path) && ![path, ...parentsOf(path)].some((folder) => folders.has(folder)),
    types: types.includes(undefined) ? undefined : types.flatMap((type) => type ?? []),
  };
}
