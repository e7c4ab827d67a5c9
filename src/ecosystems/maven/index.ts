import { posix } from 'node:path';
import { groupBy } from '../../collections.js';
import type { Span } from '../../edit/files.js';
import { at, entriesAt, itemsAt, type Node, type Text, textAt } from '../../edit/node.js';
import type { Notice } from '../../errors.js';
import { highest, isVersion } from '../../plan/version.js';
import type { Dependency, Ecosystem, Followers, Manifest, Moves } from '../ecosystem.js';
import { rangesIn } from '../shared/dialect.js';
import { inLockstep } from '../shared/lockstep.js';
import { retargetRange } from '../shared/range.js';
import { movedFolders, spliceInTwo, withSnapshot } from '../shared/versions.js';
import {
  coordinate,
  inherited,
  interpolate,
  isDeployed,
  lineage,
  modulesOf,
  origin,
  type Pom,
  property,
  readPoms,
} from './pom.js';

/** A POM's mention of an artifact, as a parent, dependency, plugin or the like. */
interface Reference {
  pom: Pom;
  artifact: string;
  kind: Dependency['kind'];
  range: string;
  place?: Text;
}

const INTERVAL = /^([[(]) ?([^,\s]*) ?(?:(,) ?([^,\s]*) ?)?([\])])$/;

const intervals = rangesIn({
  or: /(?<=[\])]) ?,/,
  toNpm(range): string {
    const [, open, floor, comma, ceiling, close] = INTERVAL.exec(range) ?? [];
    if (!comma) return floor ?? range;
    const above = floor && `${open === '[' ? '>=' : '>'}${whole(floor)}`;
    return `${above} ${ceiling && `${close === ']' ? '<=' : '<'}${whole(ceiling)}`}`.trim();
  },
  move(range, version): string {
    const [, , , comma, ceiling, close] = INTERVAL.exec(range) ?? [];
    if (!comma) return `[${version}]`;
    const raised =
      ceiling &&
      (close === ']'
        ? highest([whole(ceiling), version].filter(isVersion))
        : retargetRange(`<${ceiling}`, version).slice(1));
    return `[${version},${range.includes(', ') ? ' ' : ''}${raised}${close}`;
  },
});

export const maven: Ecosystem = {
  type: 'maven',
  discover(files, candidates): Manifest[] {
    const poms = readPoms(files, candidates);
    const dependencies = dependenciesAmong(poms);
    const parents = new Set(poms.map((pom) => pom.parent));
    const sharers = groupBy(poms, versionOwner);
    const manifests = poms.map((pom): Manifest => {
      const { numbers, suffix } = versionPlaces(pom);
      const isPrivate = !isDeployed(pom);
      const gathers = modulesOf(pom.project).length > 0;
      return {
        type: 'maven',
        path: posix.dirname(pom.file),
        file: pom.file,
        name: coordinate(pom, 'artifactId') || undefined,
        ...withSnapshot({
          version: numbers && numbers.value + (suffix?.value ?? ''),
          // `follow` writes a version that stands in two places.
          versionSpans: numbers && !suffix ? [numbers] : [],
        }),
        inheritsFrom: sharers.get(pom)?.length === 1 ? undefined : posix.dirname(versionOwner(pom).file),
        private: isPrivate,
        container: gathers && (isPrivate || !parents.has(pom)),
        dependencies: dependencies.get(pom) ?? [],
      };
    });
    return inLockstep(manifests);
  },
  accepts: (dependency, version) =>
    isInterval(dependency.range)
      ? intervals.accepts(dependency, withoutSnapshot(version))
      : [version, `[${version}]`, ''].includes(dependency.range),
  retarget(dependency, version): string {
    if (!isInterval(dependency.range)) return dependency.range.startsWith('[') ? `[${version}]` : version;
    // A snapshot comes before its release, so the floor cannot rise to meet it.
    const release = withoutSnapshot(version);
    return release === version ? intervals.retarget(dependency, version) : dependency.range;
  },
  follow(moves, files): Followers {
    const byFile = new Map(moves.manifests.map((manifest) => [manifest.file, moves.version(manifest)]));
    const splices = readPoms(files, [...byFile.keys()]).flatMap((pom) => {
      const { numbers, suffix } = versionPlaces(pom);
      const version = byFile.get(pom.file);
      return version && numbers && suffix ? spliceInTwo(version, numbers, suffix) : [];
    });
    return { splices, warnings: strandedReferences(moves) };
  },
};

function whole(bound: string): string {
  return bound.replace(/^\d+$/, '$&.0').replace(/^\d+\.\d+$/, '$&.0');
}

/** Any other range, `1.2.0` or `[1.2.0]`, names one version. */
function isInterval(range: string): boolean {
  return range.includes(',');
}

function withoutSnapshot(version: string): string {
  return version.replace(/-SNAPSHOT$/i, '');
}

/** The top-most ancestor whose version the POM inherits or repeats; else itself. */
function versionOwner(pom: Pom): Pom {
  const { parent } = pom;
  return parent && coordinate(parent, 'version') === coordinate(pom, 'version') ? versionOwner(parent) : pom;
}

/** Nowhere, if the version is given on the command line or belongs to a parent from outside the repository. */
function versionPlaces(pom: Pom): { numbers?: Text; suffix?: Text } {
  if (!lineage(pom).some(({ project }) => at(project, 'version'))) return {};
  const stated = origin(pom, inherited(pom, 'version'));
  const [, first, rest = ''] = /^\$\{([^${}]+)\}(.+)$/.exec(stated?.value ?? '') ?? [];
  const numbers = first ? origin(pom, property(pom, first)) : stated;
  if (!numbers?.value || numbers.value.includes('${') || rest.startsWith('.${')) return {};
  const isSplit = rest.replace('${sha1}', '') === '${changelist}';
  return { numbers, suffix: isSplit ? origin(pom, property(pom, 'changelist')) : undefined };
}

function artifactOf(pom: Pom, node: Node): string {
  return interpolate(pom, `${textAt(node, 'groupId')?.value}:${textAt(node, 'artifactId')?.value}`);
}

function referencesIn(pom: Pom, node: Node, trail: string[] = []): Reference[] {
  const below = entriesAt(node)
    .filter(([key]) => key !== 'exclusions' && key !== 'relocation')
    .flatMap(([key, value]) => itemsAt(value).flatMap((item) => referencesIn(pom, item, [...trail, key])));
  if (trail.length === 0 || !at(node, 'artifactId')) return below;

  const version = textAt(node, 'version');
  const isDev = trail.includes('build') || trail.includes('reporting') || textAt(node, 'scope')?.value === 'test';
  const place = origin(pom, version);
  const reference: Reference = {
    pom,
    artifact: artifactOf(pom, node),
    kind: isDev ? 'dev' : 'runtime',
    range: interpolate(pom, version?.value ?? ''),
    place: place?.value.includes('${') ? undefined : place,
  };
  return [reference, ...below];
}

function dependenciesAmong(poms: Pom[]): Map<Pom, Dependency[]> {
  const byArtifact = new Map(
    poms.map((pom) => [`${coordinate(pom, 'groupId')}:${coordinate(pom, 'artifactId')}`, pom]),
  );
  const references = new Map(poms.map((pom) => [pom, referencesIn(pom, pom.project)]));
  const keyOf = (span: Span | undefined): string | undefined => span && `${span.path}:${span.start}`;
  const ownVersions = new Set(poms.map((pom) => keyOf(versionPlaces(pom).numbers)));
  const users = groupBy([...references.values()].flat(), ({ place }) => keyOf(place));
  const ownerOf = ({ artifact }: Reference): Pom | undefined => {
    const target = byArtifact.get(artifact);
    return target && versionOwner(target);
  };
  // A property that also stands for some other artifact's version cannot follow this one.
  const isFree = (reference: Reference): boolean =>
    !ownVersions.has(keyOf(reference.place)) &&
    (users.get(keyOf(reference.place)) ?? []).every((user) => ownerOf(user) === ownerOf(reference));
  const managed = ({ pom, artifact }: Reference): Reference | undefined =>
    lineage(pom)
      .flatMap((ancestor) => references.get(ancestor) ?? [])
      .find((other) => other.artifact === artifact && other.range);

  const resolve = (reference: Reference): Dependency[] => {
    const target = byArtifact.get(reference.artifact);
    if (!target) return [];
    const source = reference.range ? reference : (managed(reference) ?? reference);
    const { range, place } = source;
    // Maven takes any other version from a registry: that is an old release, named on purpose.
    if (range && !isInterval(range) && range.replace(/[[\]]/g, '') !== coordinate(target, 'version')) return [];
    const span = place && isFree(source) ? place : undefined;
    return [{ on: posix.dirname(target.file), name: reference.artifact, kind: reference.kind, range, span }];
  };
  return new Map([...references].map(([pom, own]) => [pom, own.flatMap(resolve)]));
}

/** References that the release leaves pointing at a version that no registry will have, or that the reactor lost. */
function strandedReferences(moves: Moves): Notice[] {
  const moved = movedFolders(moves);
  return moves.manifests.flatMap((manifest) => {
    const version = moves.version(manifest);
    const isRelease = version !== undefined && version === withoutSnapshot(version);
    return manifest.dependencies.flatMap((dependency) => {
      const { on, name, range, span, kind } = dependency;
      const next = moved.get(on);
      const warn = (message: string): Notice[] => [{ message, at: { file: manifest.file } }];
      if (next && !span && next !== version && !maven.accepts?.(dependency, next, undefined))
        return warn(
          `${name} moves to ${next}, but the property that gives its version here stands for other artifacts too. Give it a property of its own.`,
        );
      if (!next && isRelease && kind === 'runtime' && range !== withoutSnapshot(range))
        return warn(
          `${manifest.name} is released with a dependency on ${name} ${range}. Release the two together, or depend on a released version.`,
        );
      return [];
    });
  });
}
