// Packages that cannot have versions of their own, though no workspace says so.
import { posix } from 'node:path';
import { isInside, parentsOf } from '../../edit/files.js';
import type { Manifest } from '../ecosystem.js';

/**
 * Makes a fixed group of manifests that read their version from one file, or of which one computes its requirement on
 * another from a version that both have: released alone, it would ask for a version that does not exist.
 */
export function inLockstep(manifests: Manifest[]): Manifest[] {
  const groups = new Map(manifests.map((manifest) => [manifest, [manifest]]));
  const join = (a: Manifest, b: Manifest): void => {
    const [ours = [], theirs = []] = [groups.get(a), groups.get(b)];
    if (ours === theirs) return;
    theirs.push(...ours);
    for (const member of ours) groups.set(member, theirs);
  };

  const byPath = new Map(manifests.map((manifest) => [manifest.path, manifest]));
  const bySource = new Map<string, Manifest>();
  for (const manifest of manifests) {
    const source = manifest.inheritsFrom ?? manifest.versionSpans[0]?.path ?? manifest.file;
    join(manifest, bySource.get(source) ?? manifest);
    bySource.set(source, manifest);
    for (const { on, range, span } of manifest.dependencies) {
      const target = byPath.get(on);
      if (range && !span && target?.version && target.version === manifest.version) join(manifest, target);
    }
  }

  const taken = new Set(manifests.map(({ inheritsFrom }) => inheritsFrom));
  const folders = new Map<Manifest[] | undefined, string | undefined>();
  for (const group of new Set(groups.values())) {
    if (group.every(({ path }) => path === group[0]?.path)) continue;
    const folder = group.find(({ inheritsFrom }) => inheritsFrom)?.inheritsFrom ?? freeFolder(group, taken);
    folders.set(group, folder);
    taken.add(folder);
  }
  return manifests.map((manifest) => ({
    ...manifest,
    inheritsFrom: folders.get(groups.get(manifest)) ?? manifest.inheritsFrom,
  }));
}

/** The nearest folder that holds the whole group, unless another group goes by that. */
function freeFolder(group: Manifest[], taken: Set<string | undefined>): string {
  const [file = ''] = group.map((member) => member.file).sort();
  const common = parentsOf(file).find((folder) => group.every(({ path }) => isInside(path, folder)));
  return common && !taken.has(common) ? common : posix.dirname(file);
}
