import { groupBy, unique } from '../collections.js';
import { readDocument } from '../edit/document.js';
import { type Files, joinPath } from '../edit/files.js';
import { at, entriesAt, type Node, textAt, valueAt } from '../edit/node.js';
import type { Dependency, Ecosystem, Followers, Manifest } from './ecosystem.js';
import { denoLock, parseRequirement } from './npm/deno-lock.js';
import { followLocks, isLinked, type Lockfiles } from './npm/lockfile.js';
import { findWorkspaces } from './npm/workspaces.js';
import { foldersWith } from './shared/layout.js';
import { isRange, retargetRange, satisfiesRange } from './shared/range.js';

const CONFIGS = ['deno.json', 'deno.jsonc', 'jsr.json', 'jsr.jsonc'];

const LOCKFILES: Lockfiles = { 'deno.lock': denoLock([], ({ name }, range) => `jsr:${name}@${range}`) };

export const deno: Ecosystem = {
  type: 'deno',

  discover(files, candidates): Manifest[] {
    const roots = findWorkspaces(files, candidates, CONFIGS);
    const folders = unique([...foldersWith(candidates, ...CONFIGS), ...roots.keys()]);
    const manifests = folders.map((folder) => readManifest(files, folder));
    const byName = groupBy(manifests, (manifest) => manifest.name);
    const rootOf = ({ path }: Manifest): string => roots.get(path) ?? path;
    const workspaces = new Set(roots.values());

    return manifests.map((manifest) => {
      const links = importsOf(files, manifest.path).flatMap((dependency) => {
        const named = byName.get(dependency.name) ?? [];
        const target = named.find((other) => rootOf(other) === rootOf(manifest)) ?? named[0];
        if (!target?.version || target === manifest) return [];
        if (isLinked(LOCKFILES, files, rootOf(manifest), manifest, dependency) === false) return [];
        // Deno takes a name from the workspace if the member's version is in range, and otherwise from JSR.
        const isMet = satisfiesRange(dependency.range, target.version);
        return {
          dependency: { ...dependency, on: target.path },
          isMet,
          isSibling: rootOf(target) === rootOf(manifest),
        };
      });
      return {
        ...manifest,
        container: workspaces.has(manifest.path) ? manifest.private || !manifest.version : manifest.container,
        dependencies: links.flatMap(({ dependency, isMet }) => (isMet ? dependency : [])),
        unmet: links.flatMap(({ dependency, isMet, isSibling }) => (!isMet && isSibling ? dependency : [])),
      };
    });
  },

  accepts: ({ range, span }, version) => !span || satisfiesRange(range, version),
  retarget: ({ range }, version) => retargetRange(range, version),
  follow: (moves, files): Followers => followLocks(LOCKFILES, files, moves),
};

function configsIn(files: Files, folder: string): Node[] {
  return CONFIGS.flatMap((name) => readDocument(files, joinPath(folder, name), 'json') ?? []);
}

/** A folder may split its settings between deno.json and jsr.json, or repeat them. Together they are one manifest. */
function readManifest(files: Files, path: string): Manifest {
  const configs = configsIn(files, path);
  const [name] = configs.flatMap((config) => textAt(config, 'name') ?? []);
  const versions = configs.flatMap((config) => textAt(config, 'version') ?? []);
  const isWithheld = (config: Node): boolean =>
    valueAt(config, 'publish') === false || valueAt(config, 'private') === true;
  return {
    type: 'deno',
    path,
    file: (name ?? versions[0] ?? configs[0])?.path ?? joinPath(path, 'deno.json'),
    name: name?.value,
    version: versions[0]?.value,
    versionSpans: versions,
    private: !name || configs.some(isWithheld),
    container: !name && versions.length === 0,
    dependencies: [],
  };
}

/** The `jsr:` entries of the folder's import maps, whether these are inline or in a file of their own. */
function importsOf(files: Files, folder: string): Dependency[] {
  const maps = configsIn(files, folder).flatMap((config) => {
    const file = textAt(config, 'importMap')?.value;
    return [config, file ? readDocument(files, joinPath(folder, file), 'json') : undefined];
  });
  const tables = maps.flatMap((map) => [at(map, 'imports'), ...entriesAt(map, 'scopes').map(([, scope]) => scope)]);
  return tables
    .flatMap((table) => entriesAt(table))
    .flatMap(([, node]): Dependency[] => {
      const text = textAt(node);
      const requirement = text?.value.startsWith('jsr:') ? parseRequirement(text.value) : undefined;
      if (!text || !requirement || !isRange(requirement.range)) return [];
      const { name, range } = requirement;
      // Found in the source, where JSON may have escaped the slashes before it.
      const start = text.start + (files.text(text.path) ?? '').slice(text.start, text.end).indexOf(`@${range}`) + 1;
      const span = range && start > text.start ? { path: text.path, start, end: start + range.length } : undefined;
      return [{ on: '', name, kind: 'runtime', range, span }];
    });
}
