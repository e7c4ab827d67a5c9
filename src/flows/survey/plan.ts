import { unique } from '../../collections.js';
import type { Bump } from '../../config/schema.js';
import { collecting, type Notice, SlipwayError, SlipwayErrors } from '../../errors.js';
import { type Bundle, bundle, objectionTo, type Resumption, type TaggedRelease } from '../../plan/bundles.js';
import type { Changes } from '../../plan/changes.js';
import type { History } from '../../plan/history.js';
import { awaitingCorrection } from '../../plan/landings.js';
import { changelogsOf } from '../../plan/notes.js';
import { propose } from '../../plan/proposal.js';
import { planReleases } from '../../plan/releases.js';
import type { Plan } from '../../plan/report.js';
import { tagName } from '../../plan/tags.js';
import { namesOf, type Unit, unknownId } from '../../plan/units.js';
import { compareVersions, highest, isPrerelease, isVersion } from '../../plan/version.js';
import { type Baselines, readBaselines } from './baselines.js';
import { readUnreleased } from './changes.js';
import { readDevelopment } from './development.js';
import { type Survey, widenSurvey } from './survey.js';
import { channelOf } from './workspace.js';

/** What a person may ask of a plan. */
export interface Choices {
  bump?: Exclude<Bump, 'none'>;
  releaseAs?: string;
  /** Plan a pre-release with this identifier, to be cut at once. */
  prerelease?: string;
  /** The ids that the others apply to. */
  packages?: readonly string[];
}

export interface PlanRequest extends Choices {
  /** Bumps and versions chosen earlier, by id, which the open pull request keeps. */
  kept?: ReadonlyMap<string, string>;
  /** The record files of the open pull requests. */
  open?: readonly string[];
  /** One proposal, whatever the config says about pull requests. */
  combined?: boolean;
}

export interface Planned extends Plan {
  baselines: Baselines;
  changes: Changes;
}

/** Reads what is unreleased and works out the next releases, down to their edits. Writes nothing. */
export async function planBranch(survey: Survey, request: PlanRequest = {}): Promise<Planned> {
  const { repository, snapshot, config, units, graph, scheme, landings } = survey;
  const baselines = await readBaselines(survey, request.prerelease);
  const changes = await readUnreleased(survey, baselines);
  const wider = await widenSurvey(survey);
  if (wider !== survey) return planBranch(wider, request);
  if (changes.errors.length > 0) throw new SlipwayErrors(changes.errors);
  const history = await repository.history();

  const rejected = request.prerelease ? [] : awaitingCorrection(landings.all);
  const forced = new Map([...(request.kept ?? []), ...chosen(survey, request, baselines, changes)]);
  const selected = selectUnits(survey, request.packages);
  const planned = planReleases(
    {
      units,
      config,
      preMode: request.prerelease ? undefined : survey.preMode,
      standings: baselines.standings,
      changes: changes.byPackage,
      holds: (point, { commit }) =>
        commit !== undefined && history.reaches(point.commit, history.find(commit)?.sha ?? commit),
      channel: request.prerelease ?? channelOf(survey),
      forced,
      carried: new Map(rejected.flatMap(({ record }) => record.releases).map(({ id, version }) => [id, version])),
    },
    {
      graph,
      versionsOf: ({ members }) =>
        members.flatMap((member) => baselines.points.get(member) ?? []).map(({ version }) => version),
      preview: request.prerelease ? { includes: (unit) => selected?.includes(unit) ?? true } : undefined,
    },
  );

  // That a dormant package stands at its highest tag is only assumed, which will not do for one that is released after all.
  const assumed = planned.releases
    .flatMap(({ unit }) => unit.members)
    .flatMap((member) => {
      const { stable, dormant } = baselines.standings.get(member) ?? {};
      return dormant && stable && stable.version !== member.version && !history.has(stable.commit) ? stable.commit : [];
    });
  if (assumed.length > 0) {
    await repository.search((read) => read.complete || assumed.every((sha) => read.has(sha)) || undefined);
    return planBranch(survey, request);
  }

  const development = await readDevelopment(survey, baselines);
  const releases = planned.releases.map((release): TaggedRelease => {
    const { unit, version } = release;
    const form = scheme.form(unit);
    return {
      ...release,
      tag: form && tagName(form, version),
      forced: forced.get(unit.id),
      snapshot: development.get(unit)?.suffix,
    };
  });
  const resumptions = [...development].flatMap(([unit, { resumeAt }]): Resumption[] =>
    resumeAt && !request.prerelease && !releases.some((release) => release.unit === unit)
      ? [{ unit, version: resumeAt }]
      : [],
  );

  const { bundles, errors } = bundle(
    { releases, resumptions, files: changes.files, rejected },
    {
      graph,
      separate: config.pull_request.separate && !request.combined && !request.prerelease,
      open: request.open ?? [],
      objection: (release) =>
        request.prerelease && !release.tag
          ? `${release.unit.id} has no tags, and only its tag would keep a pre-release. Leave it out with \`packages\`, or give it a \`tag\`.`
          : objectionTo(release, repository.tags),
    },
  );

  const { proposals, failures } = await snapshot.compute((files) => {
    const setting = {
      ...survey,
      preMode: request.prerelease ? undefined : survey.preMode,
      isPreview: Boolean(request.prerelease ?? channelOf(survey)),
      changelogs: changelogsOf(units, files),
      tip: repository.tip,
    };
    const failures: Notice[] = [];
    return {
      proposals: bundles.flatMap(
        (own) => collecting(failures, () => propose(own, files, { ...setting, date: dateOf(own, history) })) ?? [],
      ),
      failures,
    };
  });
  if (failures.length > 0) throw new SlipwayErrors(failures);

  const listed = new Set(
    proposals
      .flatMap((proposal) => proposal.releases)
      .flatMap(({ entries }) => [...entries.keys()].map(({ commit }) => commit)),
  );
  const requests = new Set(
    [...changes.byPackage.values()]
      .flat()
      .flatMap(({ releaseAs, commit }) =>
        releaseAs && releases.some(({ version }) => version === releaseAs) ? [commit] : [],
      ),
  );
  return {
    proposals,
    skipped: changes.considered.filter(({ sha }) => !listed.has(sha) && !requests.has(sha)),
    warnings: [...changes.warnings, ...planned.warnings, ...proposals.flatMap(({ warnings }) => warnings)],
    errors,
    baselines,
    changes,
  };
}

/** The units that hold these packages or groups; nothing if none were named. */
export function selectUnits(
  { units, packages, graph }: Survey,
  ids: readonly string[] | undefined,
): Unit[] | undefined {
  if (!ids?.length) return undefined;
  const names = namesOf(units);
  return unique(
    ids.flatMap((id) => {
      const members = names.get(id);
      if (!members) throw new SlipwayError(unknownId(id, packages, names));
      return members.map(graph.unitOf);
    }),
  );
}

/** With no packages named, a bump is for those that have any commits, and a version for the root or only one. */
function chosen(
  survey: Survey,
  { bump, releaseAs, packages }: Choices,
  { standings }: Baselines,
  { byPackage }: Changes,
): [string, string][] {
  const version = releaseAs?.replace(/^v/, '');
  const choice = version ?? bump;
  if (!choice) return [];
  if (version && bump) throw new SlipwayError('Both a bump and a version were chosen. Give one of them.');
  if (version && !isVersion(version))
    throw new SlipwayError(`"${releaseAs}" is not a version. Give one such as 1.2.3, 1.2.3+build.5 or 1.2.3.post1.`);

  const { units } = survey;
  const changed = units.filter(({ members }) => units.length === 1 || members.some((member) => byPackage.has(member)));
  const targets = selectUnits(survey, packages) ?? (version ? units.filter(({ isRoot }) => isRoot) : changed);
  if (targets.length === 0) throw new SlipwayError(`It is not clear what "${choice}" is for. Name the packages too.`);

  return targets.map(({ id, members }) => {
    const current = highest(members.map((member) => standings.get(member)?.stable?.version));
    if (version && current && compareVersions(version, current) <= 0)
      throw new SlipwayError(`${id} is at ${current} already. Choose a higher version than ${version}.`);
    return [id, choice];
  });
}

/** The day on which its newest change reached the branch, so that a later `chore` does not rewrite the changelog. */
function dateOf({ releases }: Bundle, history: History): string {
  const isRetold = ({ prerelease, version }: TaggedRelease): boolean =>
    prerelease !== undefined && !isPrerelease(version);
  const commits = releases.flatMap((release) =>
    isRetold(release) ? [undefined] : [...release.entries.keys()].map(({ commit }) => commit),
  );
  const dates = commits.map((sha) => (history.arrivalOf(sha ?? '') ?? history.tip).date);
  return dates.sort().at(-1) ?? history.tip.date;
}
