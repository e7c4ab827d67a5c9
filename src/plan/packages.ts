import { posix } from 'node:path';
import { type ChangeTypes, changeTypes } from '../changes/types.js';
import { groupBy, sortBy } from '../collections.js';
import type { LoadedConfig } from '../config/load.js';
import type { PackageConfig } from '../config/schema.js';
import { scopeOf } from '../config/scope.js';
import { discoverManifests } from '../ecosystems/discover.js';
import type { Manifest, PackageType } from '../ecosystems/ecosystem.js';
import { type Files, isInside, joinPath } from '../edit/files.js';
import { matcher } from '../edit/globs.js';
import { SlipwayError, SlipwayErrors, suggest } from '../errors.js';
import { compareVersions, completeVersion, highest, isVersion } from './version.js';
import { readVersionManifest } from './version-manifest.js';

const DEFAULTS = {
  changelog: 'CHANGELOG.md' as string | false,
  release: true,
  version_files: [],
  initial_version: '0.1.0',
  bump_minor_pre_major: true,
  bump_patch_for_minor_pre_major: false,
  dependents: 'out-of-range',
  include: [],
  exclude: [],
  depends_on: [],
  publish: false,
  current_version: 'tag',
} satisfies PackageConfig;

/** Types that need no manifest: tags can carry their version. */
const TAGS_SUFFICE: readonly PackageType[] = ['simple', 'go', 'terraform'];

/** A package's keys, with `[defaults]` and the built-in defaults filled in. */
export type Settings = PackageConfig & Required<Pick<PackageConfig, keyof typeof DEFAULTS>>;

export interface Package {
  id: string;
  path: string;
  type: PackageType;
  /** Those that move with its version. The first names it. */
  manifests: Manifest[];
  /** The highest version that its manifests state, placeholders aside. */
  version?: string;
  /** Where it stands by its own word, if `current_version` says to take that. */
  stated?: string;
  private: boolean;
  /** A private package is known, so that its files and ranges are understood, but is not released. */
  released: boolean;
  settings: Settings;
  types: ChangeTypes;
}

/** What discovery needs to know beyond the files. */
export interface Surroundings {
  /** The repository's name, for a root package without one of its own. */
  name: string;
  tags: { lastAtRoot?: string; named(name: string, stated?: string): { version: string }[] };
}

/** The packages in the order of their ids, and every manifest, whether or not it belongs to one. */
export function findPackages(
  files: Files,
  loaded: LoadedConfig,
  surroundings: Surroundings,
): { packages: Package[]; manifests: Manifest[] } {
  const { config } = loaded;
  const placed = Object.entries(config.package).flatMap(([id, keys]) =>
    keys.path ? { id, keys, path: joinPath(keys.path) } : [],
  );
  const manifests = discoverManifests(files, scopeOf(config, placed));
  const { protocol } = config.dependencies;
  if (protocol)
    for (const manifest of manifests)
      manifest.dependencies = manifest.dependencies.filter(({ range }) => range.startsWith(protocol));
  const taken = new Set(placed.map(({ path }) => path));
  const byFolder = groupBy(manifests, (manifest) =>
    taken.has(manifest.path) ? manifest.path : homeOf(manifest, manifests),
  );
  const listed = config.version_manifest ? readVersionManifest(files, config.version_manifest) : undefined;
  const types = changeTypes(config.types);

  const build = (path: string, own: Manifest[], id?: string, keys?: PackageConfig): Package => {
    const kept =
      keys?.manifests === false ? [] : manifestsToMove(own.filter(({ type }) => type === (keys?.type ?? type)));
    const [first] = kept;
    if (!first && keys?.type && keys.manifests !== false && !TAGS_SUFFICE.includes(keys.type)) {
      throw new SlipwayError(
        `There is no ${keys.type} manifest in "${path}". Correct \`path\` or \`type\`.`,
        loaded.locate('package', id ?? '', 'type'),
      );
    }
    const isPrivate = kept.length > 0 && kept.every((manifest) => manifest.private);
    const isWanted = (config.private_packages ?? 'skip') !== 'skip';
    const untagged = isPrivate && config.private_packages === 'version' ? { tag: false as const } : {};
    const settings: Settings = { ...DEFAULTS, ...config.defaults, ...firstGoVersion(first), ...untagged, ...keys };
    if (settings.publish && settings.access)
      settings.publish = { access: settings.access, ...(settings.publish === true ? {} : settings.publish) };
    const isCarried = matcher(keys?.carries ?? []);
    const carried = keys?.carries
      ? manifests.filter((other) => other.type === first?.type && !taken.has(other.path) && isCarried(other.path))
      : [];
    const stated = listed ? completeVersion(listed.get(path)) : (completeVersion(first?.version) ?? first?.version);
    return {
      id:
        id ??
        kept.map((manifest) => manifest.id ?? manifest.name).find(Boolean) ??
        (path === '.' ? surroundings.name : path),
      path,
      type: first?.type ?? keys?.type ?? 'simple',
      manifests: [...kept, ...carried],
      version: highest(kept.map(({ version }) => completeVersion(version))),
      stated: settings.current_version === 'manifest' && stated && isVersion(stated) ? stated : undefined,
      private: isPrivate,
      released: !keys?.skip && (Boolean(keys) || !isPrivate || isWanted),
      settings,
      types: settings.types ? changeTypes({ ...config.types, ...settings.types }) : types,
    };
  };

  const packages = placed.map(({ id, keys, path }) => {
    const own = byFolder.get(path) ?? [];
    if (own.length === 0 && !files.paths.some((file) => isInside(file, path))) {
      throw new SlipwayError(
        `The folder "${path}" does not exist. Correct \`path\`; it starts at the repository's root.`,
        loaded.locate('package', id, 'path'),
      );
    }
    const proper = own.filter(({ container }) => !container);
    return build(path, proper.length > 0 && !keys.type ? proper : own, id, keys);
  });

  for (const { manifests: own } of packages) for (const { path } of own) taken.add(path);
  const discovered = [...(config.discover === false ? [] : byFolder)].flatMap(([path, all]) => {
    const own = all.filter(({ container }) => !container);
    return own.length > 0 && !taken.has(path) ? { own, found: build(path, own) } : [];
  });
  if (packages.length + discovered.length === 0) discovered.push({ own: [], found: build('.', []) });

  const adjusted = new Map(Object.entries(config.package).filter(([, keys]) => !keys.path));
  for (const { own, found } of discovered) {
    const keys = adjusted.get(found.id);
    packages.push(keys ? build(found.path, own, found.id, keys) : found);
  }
  const ids = packages.map(({ id }) => id);
  for (const id of adjusted.keys()) {
    if (ids.includes(id)) continue;
    throw new SlipwayError(
      `There is no package "${id}". ${suggest(id, ids)} To add one, give its \`path\`.`,
      loaded.locate('package', id),
    );
  }

  if (!config.private_packages)
    for (const found of releasedAllTheSame(packages, surroundings)) found.released = !found.settings.skip;
  requireDistinctIds(packages, surroundings);
  return { packages: sortBy(packages, ({ id, path }) => `${id}\0${path}`), manifests };
}

/** A Go module's path fixes its major version. */
function firstGoVersion(manifest: Manifest | undefined): PackageConfig {
  const major = manifest?.type === 'go' ? /[/.]v([1-9]\d*)$/.exec(manifest.name ?? '')?.[1] : undefined;
  return major ? { initial_version: `${major}.0.0` } : {};
}

/** The public manifests first. A private one beside them is tooling, unless it keeps the same version. */
function manifestsToMove(manifests: Manifest[]): Manifest[] {
  const open = manifests.filter((manifest) => !manifest.private);
  if (open.length === 0) return manifests;
  const inStep = ({ version }: Manifest): boolean =>
    version !== undefined && open.some((other) => other.version === version);
  return [...open, ...manifests.filter((manifest) => manifest.private && inStep(manifest))];
}

/** The private packages that are plainly meant to be released: all if there are no others, or a root that has its tags. */
function releasedAllTheSame(packages: readonly Package[], { tags }: Surroundings): readonly Package[] {
  const open = packages.filter((found) => !found.private);
  if (open.length === 0) return packages;
  const last = tags.lastAtRoot;
  const ownsThem = ({ id, version }: Package): boolean =>
    Boolean(last && version && compareVersions(version, last) >= 0) && tags.named(id).length === 0;
  return last && !open.some(ownsThem) ? packages.filter(({ path, version }) => path === '.' && version) : [];
}

function requireDistinctIds(packages: readonly Package[], { tags }: Surroundings): void {
  const isTagged = ({ id, version }: Package): number =>
    Number(tags.named(id, version).some((tag) => tag.version === version));
  const errors = [
    ...groupBy(
      packages.filter(({ released }) => released),
      (found) => found.id,
    ),
  ].flatMap(([id, twins]) => {
    const [keeper, ...others] = twins.length > 1 ? twins.sort((a, b) => isTagged(b) - isTagged(a)) : [];
    return others.map(({ path, type, manifests: [manifest] }) => ({
      message: `The packages in "${keeper?.path}" and "${path}" are both called "${id}". List one under \`ignore\`, or give it another id in slipway.toml:\n\n${packageTable(type === keeper?.type ? path : `${posix.basename(id)}-${type}`, { path })}`,
      at: manifest && { file: manifest.file },
    }));
  });
  if (errors.length > 0) throw new SlipwayErrors(errors);
}

/** A Tauri app keeps its crate in a folder of its own, but is one product with the package.json around it. */
function homeOf({ path }: Manifest, all: readonly Manifest[]): string {
  const parent = posix.dirname(path);
  return posix.basename(path) === 'src-tauri' &&
    all.some((other) => other.path === parent && other.type === 'npm' && !other.container)
    ? parent
    : path;
}

/** The TOML to paste, for an error whose remedy is a `[package.ID]`. */
export function packageTable(id: string, keys: Record<string, string>): string {
  const lines = Object.entries(keys).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  return [`[package.${/^[\w-]+$/.test(id) ? id : JSON.stringify(id)}]`, ...lines].join('\n');
}
