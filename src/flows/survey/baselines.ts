// Finds where each package stands, reading no more history than that takes.

import { unique } from '../../collections.js';
import { SlipwayError } from '../../errors.js';
import { identifierOf } from '../../plan/demand.js';
import type { History } from '../../plan/history.js';
import { awaitingCorrection, standingLandings } from '../../plan/landings.js';
import type { Package } from '../../plan/packages.js';
import { landedPoints, type Point, pointsOf, type Standing } from '../../plan/standing.js';
import { compareVersions, isPrerelease, stableOf } from '../../plan/version.js';
import type { Survey } from './survey.js';
import { readUntagged } from './untagged.js';
import { channelOf } from './workspace.js';

export interface Baselines {
  standings: Map<Package, Standing>;
  /** Every release that each package has had, on any branch. */
  points: Map<Package, Point[]>;
  /** The baselines of the branch as a whole: its newest release. */
  newest: string[];
}

/** With `preview`, the pre-releases that count are those with that identifier, which may be on no branch. */
export async function readBaselines(survey: Survey, preview?: string): Promise<Baselines> {
  const { repository, units, scheme, landings } = survey;
  const known = { scheme, tags: repository.tags, landed: landedPoints(standingLandings(landings.all)) };
  const points = new Map(
    units.flatMap((unit) => unit.members.map((member) => [member, pointsOf(unit, member, known)])),
  );
  const baselines = await repository.search((history) => findBaselines(survey, history, points));
  if (preview) await addPreviews(survey, baselines, preview);
  return baselines;
}

async function findBaselines(
  survey: Survey,
  history: History,
  points: Map<Package, Point[]>,
): Promise<Baselines | undefined> {
  const since = findCommit(survey, history, 'since');
  const bootstrap = findCommit(survey, history, 'bootstrap');
  const standings = new Map<Package, Standing>();
  const distant = new Map<Package, Point>();
  const untagged: Package[] = [];

  for (const [member, all] of points) {
    const { stable, prerelease, forkedAt } = standingOf(survey, member, all, history);
    const standing = {
      stable,
      prerelease,
      baselines: [...(stable?.commit ? [stable.commit] : bootstrap), ...(forkedAt ? [forkedAt] : []), ...since],
    };
    standings.set(member, standing);
    if (isStated(survey, member) && !survey.config.changes.includes('commits')) continue;
    if (!stable?.commit) untagged.push(member);
    else if (!history.has(stable.commit) || !history.covers(standing.baselines)) distant.set(member, stable);
  }

  const marked = new Set([...standings.values()].map(({ stable }) => stable?.commit));
  const newest = [
    ...history.commits
      .filter(({ sha }) => marked.has(sha))
      .slice(0, 1)
      .map(({ sha }) => sha),
    ...since,
  ];
  if (distant.size > 0 && !(history.covers(newest) && (await areUnchanged(survey, distant)))) return undefined;
  for (const member of distant.keys()) {
    const standing = standings.get(member) as Standing;
    standings.set(member, { ...standing, baselines: [...standing.baselines, ...newest], dormant: true });
  }

  const beginnings = await readUntagged(
    survey,
    history,
    untagged.map((member) => [member, standings.get(member) as Standing]),
  );
  if (!beginnings) return undefined;
  return { standings: new Map([...standings, ...beginnings]), points, newest };
}

function standingOf(
  survey: Survey,
  member: Package,
  all: readonly Point[],
  history: History,
): Pick<Standing, 'stable' | 'prerelease'> & { forkedAt?: string } {
  // Whether the branch reaches a commit that has not been read is unknown until all of it has been.
  const mayReach = ({ commit }: Point): boolean => history.has(commit) || !history.complete;
  if (isStated(survey, member)) {
    // A rejected release has moved the manifest on, and not the package.
    const rejected = awaitingCorrection(survey.landings.all)
      .flatMap(({ record }) => record.releases)
      .find(({ packages }) => packages.some(({ id }) => id === member.id));
    const version = rejected ? rejected.previous : member.stated;
    if (!version) return {};
    const marks = all.filter((point) => point.version.split('+')[0] === version.split('+')[0]);
    const written = survey.statements.get(member.path)?.find((statement) => statement.version === version);
    return { stable: marks.find(mayReach) ?? { version, tag: marks[0]?.tag, commit: written?.commit ?? '' } };
  }
  const stable = all.find((point) => !isPrerelease(point.version) && mayReach(point));
  // One that the stable release came after belongs to a line that was given up.
  const previews = all.filter(
    ({ version, commit }) =>
      isPrerelease(version) &&
      history.has(commit) &&
      !(stable && (compareVersions(version, stable.version) < 0 || history.reaches(stable.commit, commit))),
  );
  // Where stable versions are tagged on release branches, the last pre-release that the trunk has of one stands for it.
  const stables = new Set(all.map(({ version }) => version));
  const forked = previews.find(({ version }) => stables.has(stableOf(version)));
  return { stable, prerelease: previews[0], forkedAt: forked === previews[0] ? undefined : forked?.commit };
}

/** On a channel, tags decide whatever the config says: only they tell the last stable release. */
function isStated(survey: Survey, { settings }: Package): boolean {
  return settings.current_version === 'manifest' && !channelOf(survey);
}

function findCommit(
  { config, locate, log, importedFrom }: Survey,
  history: History,
  key: 'since' | 'bootstrap',
): string[] {
  const commit = config[key] && history.find(config[key]);
  if (config[key] && !commit && history.complete) {
    const error = new SlipwayError(
      `This branch has no commit ${config[key]} to count from. Correct it, or remove it.`,
      locate(key),
    );
    // Other tools read past such a mistake, so their configs have them.
    if (!importedFrom) throw error;
    log.warn(error);
  }
  return commit ? [commit.sha] : [];
}

/** Whether all these packages have the files that they had at their releases. If so, the history between is idle. */
async function areUnchanged(
  { repository, belongs, packages }: Survey,
  released: ReadonlyMap<Package, Point>,
): Promise<boolean> {
  await repository.require([...released.values()].map(({ commit }) => commit));
  const members = [...released.keys()];
  const commitOf = (member: Package): string => released.get(member)?.commit ?? '';
  const folders = await repository.folders(
    members.flatMap((member) => [commitOf(member), repository.tip].map((sha) => ({ sha, path: member.path }))),
  );
  const doubtful = members.filter(
    (member, i) => folders[2 * i] !== folders[2 * i + 1] || member.settings.include.length > 0,
  );

  // A folder that differs settles it, unless some of what is in the folder belongs to others.
  const isPlain = ({ path, settings }: Package): boolean =>
    path !== '.' &&
    settings.include.length + settings.exclude.length === 0 &&
    !packages.some((other) => other.path.startsWith(`${path}/`));
  if (doubtful.some(isPlain)) return false;

  const commits = unique(doubtful.map(commitOf));
  const changed = (await repository.changesSince(commits)).map((files) =>
    belongs.ofFiles(files.map(({ path }) => path)),
  );
  return doubtful.every((member) => !changed[commits.indexOf(commitOf(member))]?.includes(member));
}

/** A pre-release that was cut by hand sits on a commit of its own, and holds the branch up to that commit's parent. */
async function addPreviews(
  { repository }: Survey,
  { standings, points }: Baselines,
  identifier: string,
): Promise<void> {
  const history = await repository.history();
  const candidatesOf = (member: Package, { stable }: Standing): Point[] =>
    (points.get(member) ?? []).filter(
      ({ version }) =>
        identifierOf(version) === identifier && (!stable || compareVersions(version, stable.version) > 0),
    );

  const commits = [...standings]
    .flatMap(([member, standing]) => candidatesOf(member, standing))
    .map(({ commit }) => commit);
  const parents = await repository.parents(commits.filter((commit) => !history.has(commit)));
  for (const [member, standing] of standings) {
    standing.prerelease = candidatesOf(member, standing)
      .map((point) => ({ ...point, commit: parents.get(point.commit) ?? point.commit }))
      .find(({ commit }) => history.has(commit));
  }
}
