import { posix } from 'node:path';
import { groupBy, unique } from '../../collections.js';
import { readDocument } from '../../edit/document.js';
import { type Files, joinPath, parentsOf } from '../../edit/files.js';
import { at, entriesAt, type Node, textAt, valueAt } from '../../edit/node.js';
import type { Dependency, Ecosystem, Followers, Manifest } from '../ecosystem.js';
import { foldersWith } from '../shared/layout.js';
import { isRange, retargetRange, satisfiesRange } from '../shared/range.js';
import { binaryBunLock, bunLock } from './bun-lock.js';
import { denoLock } from './deno-lock.js';
import { FIELDS, followLocks, isLinked, type Lockfiles, type NpmDependency } from './lockfile.js';
import { packageLock } from './package-lock.js';
import { pnpmLock } from './pnpm-lock.js';
import { parseSpecifier } from './specifier.js';
import { catalogEntry, catalogOf, findWorkspaces, workspaceGlobs } from './workspaces.js';
import { yarnLock } from './yarn-lock.js';

const LOCKFILES: Lockfiles = {
  'pnpm-lock.yaml': pnpmLock,
  'yarn.lock': yarnLock,
  'bun.lock': bunLock,
  'bun.lockb': binaryBunLock,
  'npm-shrinkwrap.json': packageLock,
  'package-lock.json': packageLock,
  'deno.lock': denoLock(['packageJson'], ({ name }, range) =>
    range.startsWith('npm:') ? range : `npm:${name}@${range}`,
  ),
};

/** Every package.json, and the outermost workspace that names each member. */
interface Tree {
  files: Files;
  byPath: Map<string, Manifest>;
  byName: Map<string | undefined, Manifest[]>;
  roots: Map<string, string>;
}

export const npm: Ecosystem = {
  type: 'npm',

  discover(files, candidates): Manifest[] {
    const roots = findWorkspaces(files, candidates, ['package.json']);
    const folders = unique([...foldersWith(candidates, 'package.json'), ...roots.keys()]);
    const manifests = folders.map((folder) => readManifest(files, folder));
    const tree = {
      files,
      roots,
      byPath: new Map(manifests.map((manifest) => [manifest.path, manifest])),
      byName: groupBy(manifests, (manifest) => manifest.name),
    };
    const workspaces = new Set(roots.values());
    const addons = nativeAddons(tree);
    return manifests.map((manifest) => ({
      ...manifest,
      inheritsFrom: addons.get(manifest),
      container: workspaces.has(manifest.path) ? !isPublishable(manifest) : !isPackage(manifest, tree),
      ...dependenciesOf(manifest, tree),
    }));
  },

  accepts({ name, range: text }, version, previous): boolean {
    const { range, packedAs } = parseSpecifier(name, text);
    if (packedAs !== undefined) return previous === undefined || satisfiesRange(packedAs + previous, version);
    return range === undefined || satisfiesRange(range, version);
  },

  retarget({ name, range: text, catalog }: NpmDependency, version): string {
    const { range } = parseSpecifier(name, text);
    if (range === undefined || (catalog && satisfiesRange(range, version))) return text;
    return text.slice(0, text.length - range.length) + retargetRange(range, version);
  },

  follow: (moves, files): Followers => followLocks(LOCKFILES, files, moves),
};

function readPackageJson(files: Files, folder: string): Node | undefined {
  return readDocument(files, joinPath(folder, 'package.json'), 'json');
}

function readManifest(files: Files, path: string): Manifest {
  const json = readPackageJson(files, path);
  const version = textAt(json, 'version');
  return {
    type: 'npm',
    path,
    file: joinPath(path, 'package.json'),
    name: textAt(json, 'name')?.value || undefined,
    version: version?.value || undefined,
    versionSpans: version ? [version] : [],
    private: Boolean(valueAt(json, 'private')),
    dependencies: [],
  };
}

function isPublishable({ name, version, private: isPrivate }: Manifest): boolean {
  return Boolean(name && version && !isPrivate);
}

/** A package.json may also just list tools, set a folder's module type, mark an entry point or be a build's copy. */
function isPackage(manifest: Manifest, { files, byPath, byName, roots }: Tree): boolean {
  const { path, name, version } = manifest;
  if (!name && !version) return false;
  if (roots.has(path)) return true;
  const outer = parentsOf(path).flatMap((folder) => byPath.get(folder) ?? []);
  const isCopy = (other: Manifest): boolean => isPublishable(other) && (roots.has(other.path) || outer.includes(other));
  if (name && byName.get(name)?.some(isCopy)) return false;
  if (outer.some((parent) => roots.has(parent.path))) return isPublishable(manifest);
  const isInWorkspace = parentsOf(path).some((folder) => workspaceGlobs(files, folder).length > 0);
  return Boolean(version) || !(isInWorkspace || outer.some(isPublishable));
}

/**
 * A napi-rs addon keeps a package for each platform in `npm/`. No commit touches those, yet each release of the addon
 * needs them at its own version. Gives the addon's folder for it and for each of them.
 */
function nativeAddons({ files, byPath }: Tree): Map<Manifest, string> {
  const addons = new Map<Manifest, string>();
  for (const platform of byPath.values()) {
    const [folder = '', home = ''] = parentsOf(platform.path);
    const addon = posix.basename(folder) === 'npm' && byPath.get(home);
    if (addon && at(readPackageJson(files, home), 'napi')) addons.set(addon, home).set(platform, home);
  }
  return addons;
}

function dependenciesOf(manifest: Manifest, tree: Tree): Pick<Manifest, 'dependencies' | 'unmet'> {
  const { files, roots, byName } = tree;
  const root = roots.get(manifest.path) ?? manifest.path;
  const declared = Object.entries(FIELDS).flatMap(([field, kind]) =>
    entriesAt(readPackageJson(files, manifest.path), field).flatMap(([name, node]): NpmDependency[] => {
      const written = textAt(node);
      const catalog = written && catalogOf(written.value);
      const span = catalog ? catalogEntry(files, root, catalog, name) : written;
      return span ? [{ on: '', name, kind, range: span.value, span, catalog }] : [];
    }),
  );

  const targets = declared.map((dependency) => ({ dependency, target: resolve(manifest, root, dependency, tree) }));
  return {
    dependencies: targets.flatMap(({ dependency, target }) =>
      target && target !== manifest ? { ...dependency, on: target.path } : [],
    ),
    unmet: targets.flatMap(({ dependency, target }) => {
      const sibling = byName
        .get(dependency.name)
        ?.find((other) => other !== manifest && roots.get(other.path) === root);
      // An alias, or a lockfile that has the download, shows that it is meant.
      if (target || !sibling || !isRange(dependency.range)) return [];
      return isLinked(LOCKFILES, files, root, manifest, dependency) === false
        ? []
        : { ...dependency, on: sibling.path };
    }),
  };
}

/**
 * The manifest that meets a dependency. One that a lockfile takes from a registry has none: a new range would need a
 * new download's hash, which does not exist until the release is published.
 */
function resolve(dependent: Manifest, root: string, dependency: Dependency, tree: Tree): Manifest | undefined {
  const { name, workspace, folder, range } = parseSpecifier(dependency.name, dependency.range);
  if (folder !== undefined) {
    // pnpm counts a `workspace:` path from the dependent, and Yarn from the root.
    const bases = workspace ? [dependent.path, root] : [dependent.path];
    return bases.map((base) => tree.byPath.get(joinPath(base, folder))).find(Boolean);
  }
  const named = tree.byName.get(name) ?? [];
  const member = named.find(({ path }) => tree.roots.get(path) === root) ?? named.find(({ path }) => path === root);
  if (workspace) return member;

  const target = member ?? named.find(isPublishable);
  if (!target || range === undefined) return undefined;
  const linked = isLinked(LOCKFILES, tree.files, root, dependent, dependency);
  return (linked ?? (range === '*' || satisfiesRange(range, target.version ?? ''))) ? target : undefined;
}
