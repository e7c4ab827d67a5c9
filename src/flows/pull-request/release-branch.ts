// The branch of a release pull request: Slipway's one commit, and on top of it any that people have added.

import { type Commit, subjectOf } from '../../changes/change.js';
import { decode } from '../../edit/encoding.js';
import { collecting } from '../../errors.js';
import type { FileWrite, NewCommit } from '../../forge/forge.js';
import { mergeFile } from '../../git/merge.js';
import { blobId } from '../../git/objects.js';
import { SUBMODULE } from '../../git/snapshot.js';
import type { FileChange } from '../../plan/history.js';
import type { Proposal } from '../../plan/proposal.js';
import { formatRecord, isRecordPath, parseRecord, type ReleaseRecord } from '../../plan/record.js';
import { short } from '../../words.js';
import type { Job } from '../job.js';
import type { Workspace } from '../survey/workspace.js';

/** Tells Slipway's commit from people's on the release branch. It has no say in what is released. */
const TRAILER = 'Generated-by: Slipway';

export interface ReleaseBranch {
  /** Absent if someone has rewritten the branch. */
  own?: Commit & { changes: FileChange[] };
  /** Oldest first. Merges, such as those from "Update branch", are left out: a refresh does their work anew. */
  added: Commit[];
  record?: ReleaseRecord;
}

export function commitMessage(
  { config }: Pick<Workspace, 'config'>,
  { subject }: Proposal,
  files?: readonly FileWrite[],
): string {
  const { signoff } = config.pull_request;
  return [
    subject,
    '',
    files
      ? `${TRAILER} (${digestOf(files.map(({ path, bytes }) => ({ path, oid: bytes ? blobId(bytes) : undefined })))})`
      : TRAILER,
    ...(signoff ? [`Signed-off-by: ${signoff}`] : []),
  ].join('\n');
}

/** Shows whether someone has amended the commit. The record is left out: it changes with every plan. */
function digestOf(files: readonly { path: string; oid?: string }[]): string {
  const lines = files.filter(({ path }) => !isRecordPath(path)).map(({ path, oid }) => `${path} ${oid}`);
  return blobId(Buffer.from(lines.sort().join('\n'))).slice(0, 8);
}

export async function readReleaseBranch({ repository }: Job, head: string): Promise<ReleaseBranch> {
  const sha = repository.branches.get(head);
  if (!sha) return { added: [] };
  await repository.require([sha]);
  const isOwn = ({ message }: Commit): boolean => message.includes(`\n${TRAILER}`);
  const commits = (await repository.log(sha, [repository.tip])).filter(({ parents }) => parents.length < 2);
  const own = commits.find(isOwn);
  if (!own) return { added: commits.reverse() };

  const later = own.sha === sha ? [] : await repository.log(sha, [repository.tip, own.sha]);
  const changes = (await repository.changes([own])).get(own.sha) ?? [];
  const { path = '', after } = changes.find((change) => isRecordPath(change.path)) ?? {};
  const bytes = after && (await repository.blobs([after.oid])).get(after.oid);
  return {
    own: { ...own, changes },
    added: later.filter((commit) => commit.parents.length < 2 && !isOwn(commit)).reverse(),
    record: bytes && collecting([], () => parseRecord(path, decode(path, bytes))),
  };
}

/**
 * Whether the branch makes these very edits already. That it was planned from an older tip is no difference: nothing
 * that has landed since changes the release, and a push would only dismiss reviews and start the checks again.
 */
export async function isCurrent(
  job: Job,
  { own, record }: ReleaseBranch,
  proposal: Proposal,
  files: readonly FileWrite[],
): Promise<boolean> {
  if (!own || own.message !== commitMessage(job, proposal, files) || own.changes.length !== files.length) return false;
  if (!(await job.repository.history()).has(own.parents[0] ?? '')) return false;

  const asPlanned =
    proposal.record && record && formatRecord({ ...proposal.record, planned_from: record.planned_from });
  const wanted = new Map(
    [...files, ...(asPlanned ? job.snapshot.writes([{ path: proposal.recordPath, text: asPlanned }]) : [])].map(
      (file) => [file.path, file],
    ),
  );
  return own.changes.every(({ path, before, after }) => {
    const file = wanted.get(path);
    const fitsTip = before?.oid === job.snapshot.entries.get(path)?.oid;
    return file && fitsTip && (file.bytes ? blobId(file.bytes) === after?.oid && file.mode === after.mode : !after);
  });
}

type Carried = Pick<NewCommit, 'message' | 'author' | 'files'>;

/** People's commits, as they apply on top of the new release commit; or what stands in the way of that. */
export async function carryOver(
  { repository, snapshot }: Job,
  { own, added, record }: ReleaseBranch,
  files: readonly FileWrite[],
): Promise<Carried[] | string> {
  // A rebase changes the commit too, but adds nothing to it.
  const isAmended =
    own &&
    own.parents[0] === record?.planned_from &&
    own.message.includes(`${TRAILER} (`) &&
    !own.message.includes(digestOf(own.changes.map(({ path, after }) => ({ path, oid: after?.oid }))));
  if (isAmended) return "Slipway's own commit has been amended";
  if (added.length === 0) return [];
  if (!own) return "Slipway's own commit is no longer on it";
  const diffs = await repository.changes(added);
  const states = [...diffs.values()]
    .flat()
    .flatMap(({ path, before, after }) => [before, after, snapshot.entries.get(path)]);
  const blobs = await repository.blobs(states.flatMap((state) => (state && state.mode !== SUBMODULE ? state.oid : [])));
  const contents = new Map(files.map(({ path, bytes }) => [path, bytes ?? undefined]));
  const same = (a?: Buffer, b?: Buffer): boolean => (a && b ? a.equals(b) : a === b);

  const carried: Carried[] = [];
  for (const commit of added) {
    const writes: FileWrite[] = [];
    for (const { path, before, after } of diffs.get(commit.sha) ?? []) {
      const [base, theirs, atTip] = [before, after, snapshot.entries.get(path)].map((state) =>
        blobs.get(state?.oid ?? ''),
      );
      const ours = contents.has(path) ? contents.get(path) : atTip;
      const merged =
        same(ours, base) || same(ours, theirs)
          ? theirs
          : ours && base && theirs && (await mergeFile(repository.git, { ours, base, theirs }));
      const isDeletion = !after && (!ours || same(ours, base));
      if (!merged && !isDeletion) return `${short(commit.sha)} (${subjectOf(commit)}) no longer applies to ${path}`;
      if (!same(ours, merged) || (merged && before?.mode !== after?.mode))
        writes.push({ path, mode: after?.mode ?? '100644', bytes: merged ?? null });
      contents.set(path, merged);
    }
    if (writes.length > 0) carried.push({ message: commit.message, author: commit.author, files: writes });
  }
  return carried;
}

/** Makes the commits, one on top of the other, from the tip. Gives the last one's hash. */
export async function writeCommits({ repository, writer }: Job, commits: readonly Carried[]): Promise<string> {
  let top = { sha: repository.tip, tree: await repository.treeOf(repository.tip) };
  for (const commit of commits) top = await writer.commit({ ...commit, parent: top.sha, baseTree: top.tree });
  return top.sha;
}
