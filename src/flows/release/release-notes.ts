// The text of a Release. It comes from git; the pull request can only add to it, or reword it.
import { unique } from '../../collections.js';
import type { PullRequest } from '../../forge/forge.js';
import { readSection } from '../../notes/changelog.js';
import { readPullRequestBody } from '../../notes/markers.js';
import type { Entry } from '../../notes/notes.js';
import { releaseBody } from '../../notes/release.js';
import { addEntries } from '../../notes/render.js';
import { describeChange, entryOf } from '../../plan/bump.js';
import type { Job, Shipment } from '../job.js';
import { headsOf } from '../survey/adopt.js';
import { readLateChanges } from '../survey/changes.js';
import type { Batch } from './batches.js';

/** The pull request that landed the batch, if the forge has caught up with that. */
export async function mergedPullRequest(
  job: Job,
  { landing }: Pick<Batch, 'landing'>,
): Promise<PullRequest | undefined> {
  const pulls = landing ? await job.lookups.pullRequests(headsOf(job, landing)) : [];
  return pulls.find(({ mergeCommit }) => mergeCommit === landing?.commit);
}

export async function releaseBodies(
  job: Job,
  batch: Batch,
  shipments: readonly Shipment[],
  limit: number,
): Promise<Map<Shipment, string>> {
  const bodies = new Map<Shipment, string>();
  if (shipments.length === 0) return bodies;
  const { repository, forge, log } = job;
  await repository.require([batch.commit]);
  const snapshot = await repository.snapshot(batch.commit);
  const [changelogs, pull] = await Promise.all([
    snapshot.compute((files) => shipments.map(({ recorded }) => recorded.changelog && files.text(recorded.changelog))),
    mergedPullRequest(job, batch),
  ]);
  const written = readPullRequestBody(pull?.body ?? '');

  for (const [i, shipment] of shipments.entries()) {
    const { id, version, tag = '', previous_tag: previousTag, changelog } = shipment.recorded;
    const { header, footer, editedNotes } = written.get(id) ?? {};
    const planned = editedNotes ?? shipment.recorded.notes ?? readSection(changelogs[i] ?? '', version);
    if (planned === undefined)
      log.warn({
        message: `There is no section for ${version} here, so the Release ${tag} has no notes. Add them on the Release's page.`,
        at: { file: changelog ?? '' },
      });

    const entries = await lateEntries(job, batch, shipment);
    if (entries.length > 0) {
      log.warn({
        message: `These changes landed after ${id} ${version} was planned. They are part of it and in its Release's notes, but not in its changelog: ${entries.map(describeChange).join('; ')}`,
      });
    }
    const notes =
      entries.length > 0
        ? addEntries(planned ?? '', { id, version, tag, date: '', entries, dependencies: [] }, job.style)
        : (planned ?? '');
    const compareUrl = previousTag && forge.links.compare(previousTag, tag);
    bodies.set(
      shipment,
      releaseBody(
        { header, notes, footer, compareUrl, changelogUrl: changelog && forge.links.file(tag, changelog) },
        limit,
      ),
    );
  }
  return bodies;
}

async function lateEntries(job: Job, { landing }: Batch, { recorded, commit }: Shipment): Promise<Entry[]> {
  const late = landing ? await readLateChanges(job, landing, recorded, commit) : [];
  const owners = new Map([...late].flatMap(([member, changes]) => changes.map((change) => [change, member] as const)));
  const entries = [...owners].flatMap(
    ([change, member]) =>
      entryOf(change, [member], recorded.previous, {
        listAll: Boolean(recorded.forced),
        sentenceCase: job.config.changelog.sentence_case,
      }) ?? [],
  );
  // A change file that names several of a group's members is told once.
  return unique(entries.map((entry) => entries.find(({ file }) => file && file === entry.file) ?? entry));
}
