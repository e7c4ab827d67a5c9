import type { FileChange, History } from './history.js';
import { isRecordPath, type ReleaseRecord } from './record.js';

/** A release record's arrival on its branch. */
export interface Landing {
  record: ReleaseRecord;
  path: string;
  /** The hash of the record's file. */
  oid: string;
  /** The commit with which it landed. */
  commit: string;
  /** A later commit has taken it back. */
  reverted: boolean;
  /** Why it must not be released: a breaking change landed ahead of it, and its version does not say so. */
  rejection?: string;
  /** The landing whose record took its place in the file. */
  successor?: Landing;
}

export interface Landings {
  /** Oldest first. */
  all: Landing[];
  /** The commits that write or take back this branch's records. Whatever their messages say, they are no changes. */
  releaseCommits: Set<string>;
}

/**
 * Follows the record files along the branch. `records` holds, by hash, those that could be read and are this branch's.
 * Gives nothing if more history is needed to tell whether an untagged record is new, or an old one brought back.
 */
export function findLandings(
  history: History,
  changes: ReadonlyMap<string, readonly FileChange[]>,
  records: ReadonlyMap<string, ReleaseRecord>,
  isTagged: (record: ReleaseRecord) => boolean,
): Landings | undefined {
  const all: Landing[] = [];
  const seen = new Set<string>();
  const current = new Map<string, Landing>();

  for (const { sha } of history.mainline.reverse()) {
    for (const { path, before, after } of changes.get(sha)?.filter((change) => isRecordPath(change.path)) ?? []) {
      if (before) seen.add(before.oid);
      const record = after && records.get(after.oid);
      const held = current.get(path);
      // A record that differs only in layout, as after a formatter, is the one that has landed already.
      const isKnown = record && all.some((landing) => landing.path === path && isSame(landing.record, record));
      if (held && record && isSame(held.record, record)) continue;

      if (!after || seen.has(after.oid) || isKnown) {
        if (held && held.oid !== after?.oid && isWithdrawal(held, before, records)) held.reverted = true;
        current.delete(path);
      } else if (record) {
        if (!history.complete && !history.has(record.planned_from)) {
          if (!isTagged(record)) return undefined;
          continue;
        }
        const landing: Landing = { record, path, oid: after.oid, commit: sha, reverted: false };
        if (held) held.successor = landing;
        current.set(path, landing);
        all.push(landing);
      }
    }
  }

  const isOurs = ({ path, before, after }: FileChange): boolean =>
    isRecordPath(path) && records.has((after ?? before)?.oid ?? '');
  const isReformat = ({ before, after }: FileChange): boolean =>
    isSame(records.get(before?.oid ?? ''), records.get(after?.oid ?? ''));
  const releaseCommits = [...changes].filter(([, files]) => files.some((file) => isOurs(file) && !isReformat(file)));
  return { all, releaseCommits: new Set(releaseCommits.map(([sha]) => sha)) };
}

/** Taking back another branch's record, which a merge laid over ours, leaves ours standing. */
function isWithdrawal(
  held: Landing,
  removed: FileChange['before'],
  records: ReadonlyMap<string, ReleaseRecord>,
): boolean {
  return isSame(held.record, records.get(removed?.oid ?? ''));
}

function isSame(a: ReleaseRecord | undefined, b: ReleaseRecord | undefined): boolean {
  return a !== undefined && a.planned_from === b?.planned_from && JSON.stringify(a) === JSON.stringify(b);
}

/** The landings that count as releases, whether or not they are tagged yet. */
export function standingLandings(all: readonly Landing[]): Landing[] {
  const replaced = new Set(all.flatMap(({ record, reverted }) => (reverted ? [] : (record.replaces ?? []))));
  return all.filter(({ commit, reverted, rejection }) => !reverted && !rejection && !replaced.has(commit));
}

/** The rejected landings that await a correction, with those that they were themselves meant to correct. */
export function awaitingCorrection(all: readonly Landing[]): Landing[] {
  const withReplaced = (landing: Landing): Landing[] => [
    ...all.filter(({ commit }) => landing.record.replaces?.includes(commit)).flatMap(withReplaced),
    landing,
  ];
  return all.filter(({ rejection }) => rejection).flatMap(withReplaced);
}
