import { groupBy, unique } from '../collections.js';
import { type Change, type Commit, type Origin, type ParsedCommit, subjectOf } from './change.js';
import { linesOf } from './code.js';
import { changesIn, overrideIn, type ReadOptions } from './directives.js';
import { type Arrival, arrivals } from './merges.js';
import { revertedBy } from './reverts.js';

export const MESSAGE_LIMIT = 1_000_000;

const TITLE_NUMBER = / \([#!](\d{1,9})\)$/;
const MERGE_NUMBER = /^Merge pull request #(\d{1,9})\b/;
const GITLAB_NUMBER = /^See merge request [\w./-]*!(\d{1,9})\s*$/m;

/** What each commit says. They come newest first, and a merge's files are those that differ from its first parent. */
export function parseCommits(
  commits: readonly (Commit & { files: readonly string[] })[],
  origins: ReadonlyMap<string, Origin>,
  options: ReadOptions = {},
): ParsedCommit[] {
  const arrived = arrivals(commits);
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const parsed = new Map<string, ParsedCommit>();
  // Each merge comes before its branch here, so that the branch can inherit its pull request.
  for (const [sha, { mergedBy }] of [...arrived].reverse()) {
    const commit = bySha.get(sha);
    if (!commit) continue;
    const merge = parsed.get(mergedBy ?? '');
    const origin = origins.get(sha);
    const pullRequest = origin?.number ?? numberIn(commit) ?? merge?.pullRequest;
    parsed.set(sha, { commit, files: commit.files, pullRequest, mergedBy, ...read(commit, origin, options) });
  }

  const all = commits.flatMap(({ sha }) => parsed.get(sha) ?? []);
  const pullRequests = new Map([...origins.values()].map((origin) => [origin.number, origin]));
  dropRepeatingMerges(parsed, arrived);
  for (const [number, members] of groupBy(all, ({ pullRequest }) => pullRequest ?? 0)) {
    // A title's `(#12)` may be a backport's or an issue's, so an override takes only what the forge or a merge confirms.
    const confirmed = members.filter(({ commit, mergedBy }) => origins.has(commit.sha) || mergedBy);
    applyOverride(confirmed, pullRequests.get(number), options);
  }
  return all.map((one) => ({ ...one, changes: one.changes.map((change) => credit(change, one, origins)) }));
}

function numberIn(commit: Commit): number | undefined {
  const subject = subjectOf(commit);
  const match = MERGE_NUMBER.exec(subject) ?? TITLE_NUMBER.exec(subject) ?? GITLAB_NUMBER.exec(commit.message);
  return match ? Number(match[1]) : undefined;
}

function read(
  commit: Commit,
  origin: Origin | undefined,
  options: ReadOptions,
): Pick<ParsedCommit, 'changes' | 'skipped' | 'reverts'> {
  if (commit.message.length > MESSAGE_LIMIT)
    return { changes: [], skipped: `its message is longer than ${MESSAGE_LIMIT} characters` };

  const isMerge = commit.parents.length > 1;
  const all = linesOf(commit.message.trim());
  // Under a generated title, forges put the pull request's own title in the body.
  const lines = isMerge && /^Merged? /.test(all[0] ?? '') ? all.slice(1) : all;
  const changes = changesIn(lines, { ...options, freeForm: options.freeForm && !isMerge });
  const reverts = revertedBy(lines, origin?.body);
  if (changes.length > 0) return { changes, reverts };
  return { changes, reverts, skipped: isMerge ? 'a merge commit' : 'not a conventional commit' };
}

/** A merge's change gives way to the same change on its branch, which keeps what only the merge says. */
function dropRepeatingMerges(parsed: ReadonlyMap<string, ParsedCommit>, arrived: ReadonlyMap<string, Arrival>): void {
  const latest = new Map<string, { position: number; change: Change }>();
  let latestRevert = -1;
  for (const [sha, { position, branchStart }] of arrived) {
    const one = parsed.get(sha);
    if (!one?.changes.length) continue;
    if (latestRevert >= branchStart) one.reverts = undefined;
    if (one.reverts) latestRevert = position;

    one.changes = one.changes.filter((change) => {
      const key = [change.type, change.scope, change.summary.replace(TITLE_NUMBER, '')].join('\n').toLowerCase();
      const twin = latest.get(key);
      if (!twin || twin.position < branchStart || twin.position === position) {
        latest.set(key, { position, change });
        return change.type !== 'revert' || latestRevert < branchStart || latestRevert === position;
      }
      twin.change.breaking ||= change.breaking;
      twin.change.releaseAs = change.releaseAs ?? twin.change.releaseAs;
      twin.change.breakingNotes = unique([...twin.change.breakingNotes, ...change.breakingNotes]);
      twin.change.issues = unique([...twin.change.issues, ...change.issues]);
      return false;
    });
    if (one.changes.length === 0) one.skipped = 'a merge commit that repeats a change of its branch';
  }
}

function applyOverride(members: ParsedCommit[], origin: Origin | undefined, options: ReadOptions): void {
  const message = origin && overrideIn(origin.body);
  const [newest] = members;
  if (!message || !newest) return;
  const override = `the override in #${origin.number}`;
  for (const member of members) Object.assign(member, { changes: [], skipped: `replaced by ${override}` });
  newest.files = unique(members.flatMap(({ files }) => files));
  newest.changes = changesIn(message, { ...options, splitParagraphs: true });
  newest.skipped = newest.changes.length > 0 ? undefined : `${override} is not a conventional commit`;
}

function credit(change: Change, parsed: ParsedCommit, origins: ReadonlyMap<string, Origin>): Change {
  const { commit, pullRequest, mergedBy = '' } = parsed;
  const [suffix = '', number] = TITLE_NUMBER.exec(change.summary) ?? [];
  // Another number, such as that of a backport's original, is worth keeping.
  const repeated = Number(number) === (pullRequest ?? Number(number));
  return {
    ...change,
    summary: repeated ? change.summary.slice(0, -suffix.length).trimEnd() : change.summary,
    commit: commit.sha,
    pullRequest: repeated ? Number(number) : pullRequest,
    author: { name: commit.author.name, login: (origins.get(commit.sha) ?? origins.get(mergedBy))?.author },
  };
}
