// The planner: which units are released, at which versions, and why.
import { groupBy, unique } from '../collections.js';
import type { Bump } from '../config/schema.js';
import { accepts } from '../ecosystems/edits.js';
import type { Notice } from '../errors.js';
import { type Demand, demandOf, identifierOf, type Situation } from './demand.js';
import type { Edge, Graph } from './graph.js';
import type { Package } from './packages.js';
import type { Unit } from './units.js';
import {
  bumpBetween,
  compareVersions,
  highest,
  increment,
  isPrerelease,
  largestBump,
  partsOf,
  stableOf,
} from './version.js';

export interface PlannedRelease extends Pick<Demand, 'unit' | 'entries' | 'reasons' | 'prerelease'> {
  version: string;
  previous?: string;
  previousTag?: string;
  bump: Bump;
  /** Its members' dependencies that are released with it. */
  moved: { dependent: Package; on: Package; previous?: string; version: string }[];
}

export interface PlanOptions {
  graph: Graph;
  /** Every version that the unit has had, on any branch. Pre-releases are numbered after them. */
  versionsOf(unit: Unit): readonly string[];
  /** For a pre-release that is cut at once: which units were asked for. */
  preview?: { includes(unit: Unit): boolean };
}

export function planReleases(
  situation: Situation,
  options: PlanOptions,
): { releases: PlannedRelease[]; warnings: Notice[] } {
  const { units, channel } = situation;
  const { graph, preview } = options;
  const warnings: Notice[] = [];
  const demands = new Map(units.map((unit) => [unit, demandOf(unit, situation, warnings)]));
  const demand = (unit: Unit): Demand => demands.get(unit) as Demand;
  const linked = groupBy(
    units.filter((unit) => unit.linked),
    (unit) => unit.linked,
  );
  const peersOf = (unit: Unit): Unit[] => linked.get(unit.linked) ?? [unit];

  const due = new Set(units.filter((unit) => demand(unit).reasons.length > 0 && (preview?.includes(unit) ?? true)));
  const versions = new Map<Unit, string>();

  const versionOf = (unit: Unit): string => {
    const together = peersOf(unit).filter((peer) => due.has(peer));
    const base = highest(peersOf(unit).map((peer) => demand(peer).stable?.version));
    const bump = largestBump(together.map((peer) => demand(peer).bump));
    const target = highest(together.map((peer) => targetOf(demand(peer), base, bump, situation))) as string;
    if (!channel || (isPrerelease(target) && together.some((peer) => demand(peer).exact === target))) return target;
    return nextPrerelease(stableOf(target), channel, together.flatMap(options.versionsOf));
  };

  const currentOf = (member: Package): string | undefined => {
    const { prerelease, stable } = demand(graph.unitOf(member));
    return prerelease?.version ?? stable?.version ?? member.version;
  };
  const propagates = ({ on, declared }: Edge): boolean => {
    const version = versions.get(graph.unitOf(on));
    if (!version || !declared) return version !== undefined;
    if (on.settings.dependents !== 'out-of-range') return on.settings.dependents === 'always';
    return !accepts(declared.manifest, declared.dependency, { version, previous: currentOf(on) });
  };
  // A preview is cut from the stable versions, so whatever unreleased work it builds on has to go out with it.
  const isNeeded = ({ on }: Edge): boolean => preview !== undefined && demand(graph.unitOf(on)).bump !== 'none';

  // A unit is queued again only when it becomes due, and that happens once, so cycles end.
  const queue = [...due];
  const makeDue = (unit: Unit): void => {
    if (!due.has(unit)) queue.push(unit);
    due.add(unit);
  };
  for (const next of queue) {
    if (versions.has(next)) continue;
    const version = versionOf(next);
    for (const unit of peersOf(next).filter((peer) => due.has(peer) && versions.get(peer) !== version)) {
      versions.set(unit, version);
      for (const { dependent } of graph.dependentsOf(unit).filter(propagates)) makeDue(graph.unitOf(dependent));
      for (const { on } of graph.dependenciesOf(unit).filter(isNeeded)) makeDue(graph.unitOf(on));
    }
  }

  const describe = (unit: Unit, version: string): PlannedRelease => {
    const own = demand(unit);
    const from = (channel && own.prerelease) || own.stable;
    const released = graph.dependenciesOf(unit).filter(({ on }) => due.has(graph.unitOf(on)));
    const versionAt = ({ on }: Edge): string => versions.get(graph.unitOf(on)) as string;
    const causes = released.filter(propagates).map((edge) => {
      const range = edge.declared?.dependency.range;
      return `depends on ${edge.on.id}${range ? ` ${range}` : ''}, which moves to ${versionAt(edge)}`;
    });
    const reasons = [...own.reasons, ...unique(causes)];
    if (reasons.length === 0) reasons.push('another package of this pre-release needs its changes');
    return {
      unit,
      version,
      previous: from?.version,
      previousTag: from?.tag,
      prerelease: own.prerelease,
      bump: own.stable ? bumpBetween(own.stable.version, version) : largestBump([own.bump, 'patch']),
      reasons: [...liftOf(own, version), ...reasons],
      entries: new Map(
        [...own.entries].filter(([entry]) => !channel || !own.prerelease || !situation.holds(own.prerelease, entry)),
      ),
      moved: released
        .filter((edge) => propagates(edge) || edge.declared?.dependency.kind === 'runtime')
        .map((edge) => ({
          dependent: edge.dependent,
          on: edge.on,
          previous: currentOf(edge.on),
          version: versionAt(edge),
        })),
    };
  };
  return {
    releases: units.flatMap((unit) => (due.has(unit) ? describe(unit, versions.get(unit) as string) : [])),
    warnings,
  };
}

/** The version that a unit is heading for, before any pre-release suffix. */
function targetOf(
  { unit, exact, prerelease }: Demand,
  base: string | undefined,
  bump: Bump,
  { carried }: Situation,
): string {
  if (exact) return exact;
  const stated = highest(unit.members.map(({ version }) => version));
  const begun = [prerelease?.version, carried.get(unit.id)].map((version) => version && stableOf(version));
  if (!base)
    return (
      highest([...begun, prerelease ? stated && stableOf(stated) : stated]) ?? unit.members[0].settings.initial_version
    );
  return highest([increment(base, bump === 'none' ? 'patch' : bump), stated && stableOf(stated), ...begun]) as string;
}

/** Why the version is not simply the last one, bumped by the unit's own changes. */
function liftOf({ unit, stable, prerelease, exact, bump }: Demand, version: string): string[] {
  if (exact || prerelease) return [];
  if (!stable) return ['first release'];
  if (compareVersions(stableOf(version), increment(stable.version, bump === 'none' ? 'patch' : bump)) <= 0) return [];
  const stated = unit.members.find((member) => member.version && stableOf(member.version) === stableOf(version));
  if (stated) return [`${stated.manifests[0]?.file} is at ${stated.version} already`];
  return unit.linked ? [`shares its version with the linked group ${unit.linked}`] : [];
}

function nextPrerelease(target: string, identifier: string, taken: readonly string[]): string {
  const numbers = taken
    .filter((version) => identifierOf(version) === identifier && stableOf(version) === target)
    .map((version) => Number(partsOf(version).prerelease[1]) || 0);
  return `${target}-${identifier}.${Math.max(0, ...numbers) + 1}`;
}
