// Turns a bundle of releases into the edits of one commit.
import type { Config } from '../config/schema.js';
import type { Command, Manifest } from '../ecosystems/ecosystem.js';
import { editManifests, type Step } from '../ecosystems/edits.js';
import { applySplices, type FileEdit, type Files } from '../edit/files.js';
import { versionFileSplices } from '../edit/version-files.js';
import type { Notice } from '../errors.js';
import { updateChangelog } from '../notes/changelog.js';
import type { Notes, Style } from '../notes/notes.js';
import { renderNotes } from '../notes/render.js';
import type { Bundle, TaggedRelease } from './bundles.js';
import { type Changelogs, notesOf } from './notes.js';
import { formatRecord, type RecordedRelease, type ReleaseRecord } from './record.js';
import { isPrerelease } from './version.js';

export interface ProposedRelease extends TaggedRelease {
  data: Notes;
  /** Markdown. */
  notes: string;
  changelog?: string;
}

export interface Proposal extends Omit<Bundle, 'releases'> {
  releases: ProposedRelease[];
  title: string;
  /** Absent when it only returns to development versions. */
  record?: ReleaseRecord;
  /** The record's own file included. */
  edits: FileEdit[];
  commands: Command[];
  warnings: Notice[];
}

export interface Setting {
  config: Config;
  manifests: readonly Manifest[];
  style: Style;
  changelogs: Changelogs;
  tip: string;
  date: string;
}

export function propose(bundle: Bundle, files: Files, setting: Setting): Proposal {
  const { config, date, style } = setting;
  const { splices, commands, warnings } = editVersions(bundle, files, setting);
  const real = splices.map((splice) => ({ ...splice, path: files.resolve?.(splice.path) ?? splice.path }));
  const texts = new Map(applySplices(files, real).map(({ path, text }) => [path, text]));

  const releases = bundle.releases.map((release): ProposedRelease => {
    const rejected = bundle.corrects
      .flatMap(({ record }) => record.releases)
      .findLast(({ id }) => id === release.unit.id);
    const write = (path: string, notes: Notes): string => {
      const updated = updateChangelog(texts.get(path) ?? files.text(path), notes, style, rejected?.version);
      texts.set(path, updated.text);
      return updated.notes;
    };

    const changelog = setting.changelogs.of(release.unit);
    for (const member of release.unit.isGroup ? release.unit.members : []) {
      const path = setting.changelogs.of(member);
      const own = notesOf(release, date, member);
      const hasNews = own.entries.length + own.dependencies.length > 0;
      if (path && path !== changelog && (hasNews || files.has(path))) write(path, own);
    }
    const data = notesOf(release, date);
    return { ...release, data, changelog, notes: changelog ? write(changelog, data) : renderNotes(data, style) };
  });

  // A pre-release leaves the change files, so that the stable release can tell them all again.
  const isFinal = releases.some(({ version }) => !isPrerelease(version));
  for (const path of isFinal ? bundle.consumed : []) if (files.has(path)) texts.set(path, null);

  const record: ReleaseRecord | undefined = releases[0] && {
    schema: 1,
    branch: style.branch,
    planned_from: setting.tip,
    replaces: bundle.corrects.length > 0 ? bundle.corrects.map(({ commit }) => commit) : undefined,
    releases: releases.map(recordOf),
  };
  if (record) texts.set(bundle.recordPath, formatRecord(record));

  const edits = [...texts]
    .map(([path, text]) => ({ path, text }))
    .filter(({ path, text }) => text !== files.text(path));
  return {
    ...bundle,
    releases,
    title: titleOf(bundle, config.pull_request.title, style.branch),
    record,
    edits,
    commands,
    warnings,
  };
}

function editVersions(
  { releases, resumptions }: Bundle,
  files: Files,
  { manifests, date }: Setting,
): ReturnType<typeof editManifests> {
  const steps = new Map<Manifest, Step>();
  for (const { unit, version, previous } of [
    ...releases,
    ...resumptions.map((own) => ({ ...own, previous: undefined })),
  ]) {
    for (const manifest of unit.members.flatMap((member) => member.manifests))
      steps.set(manifest, { version, previous: previous ?? manifest.version });
  }
  // A package that goes out too was built against the new version, so that becomes the least that it asks for.
  const edited = editManifests(
    files,
    manifests,
    steps,
    (dependent, { kind }) => steps.has(dependent) && kind === 'runtime',
  );

  for (const { unit, version } of releases) {
    const entries = new Set([unit, ...unit.members].flatMap(({ settings }) => settings.version_files));
    for (const entry of entries) edited.splices.push(...versionFileSplices(files, entry, { version, date }));
  }
  return edited;
}

function recordOf({
  unit,
  version,
  previous,
  tag,
  previousTag,
  changelog,
  notes,
  forced,
  snapshot,
}: ProposedRelease): RecordedRelease {
  const release = unit.settings.release && tag !== undefined;
  return {
    id: unit.id,
    path: unit.path,
    version,
    previous,
    tag,
    previous_tag: previousTag,
    release,
    changelog,
    notes: release && !changelog ? notes : undefined,
    forced,
    snapshot,
    packages: unit.members.map(({ id, path, type, private: isPrivate, settings: { publish } }) => ({
      id,
      path,
      type,
      publish: publish !== false && (!isPrivate || (publish !== true && publish.command !== undefined)),
    })),
  };
}

function titleOf({ releases, resumptions }: Bundle, pattern: string, branch: string): string {
  const all = releases.length > 0 ? releases : resumptions;
  const lead = all.find(({ unit }) => unit.isRoot) ?? all[0];
  const values = new Map([
    [
      'releases',
      all.length > 3 ? `${all.length} packages` : all.map(({ unit, version }) => `${unit.id} ${version}`).join(', '),
    ],
    ['id', lead?.unit.id],
    ['version', lead?.version],
    ['branch', branch],
  ]);
  return pattern.replace(/\{(\w+)\}/g, (whole, name: string) => values.get(name) ?? whole);
}
