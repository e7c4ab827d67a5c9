// Brings the release pull requests in line with the plan.

import { createHash } from 'node:crypto';
import { describe } from '../../errors.js';
import type { FileWrite, PullRequest } from '../../forge/forge.js';
import type { Repository } from '../../git/repository.js';
import { escapeText } from '../../notes/markdown.js';
import { pullRequestBody } from '../../notes/pull-request.js';
import type { Proposal } from '../../plan/proposal.js';
import { headBranch, isRecordPath } from '../../plan/record.js';
import { type Plan, reportOf } from '../../plan/report.js';
import { finishEdits } from '../hooks.js';
import { isolated, type Job, optional } from '../job.js';
import { mergedPullRequest } from '../release/release-notes.js';
import { rivalHeads } from '../survey/adopt.js';
import { planBranch } from '../survey/plan.js';
import {
  carryOver,
  commitMessage,
  isCurrent,
  type ReleaseBranch,
  readReleaseBranch,
  writeCommits,
} from './release-branch.js';

const STAMP = '<!-- slipway:stamp';
/** In the body while a comment says that the pull request is out of date. */
const STALE = '<!-- slipway:stale -->';

/** The branches that may carry a release pull request into `branch`. */
export function releaseHeads(repository: Repository, branch: string): string[] {
  const combined = headBranch(branch);
  return [combined, ...[...repository.branches.keys()].filter((name) => name.startsWith(`${combined}--`))];
}

export async function refresh(job: Job): Promise<void> {
  const { repository, branch, forge, log, outcome, request } = job;
  const pulls = (await job.lookups.pullRequests(releaseHeads(repository, branch))).filter(
    ({ state }) => state === 'open',
  );
  const branches = new Map(
    await Promise.all(pulls.map(async ({ head }) => [head, await readReleaseBranch(job, head)] as const)),
  );
  const kept = [...branches.values()]
    .flatMap(({ record }) => record?.releases ?? [])
    .flatMap(({ id, forced }) => (forced ? [[id, forced] as const] : []));

  const plan = await planBranch(job, {
    ...request,
    kept: new Map(kept),
    open: [...branches.values()].flatMap(({ own }) => own?.changes.map(({ path }) => path).filter(isRecordPath) ?? []),
  });
  recordPlan(job, plan);
  if (request.dryRun) return;

  // Whatever can fail on the user's input does so here, before the first write.
  const commits = new Map<string, { proposal: Proposal; files: FileWrite[] }>();
  for (const proposal of plan.proposals)
    commits.set(headBranch(branch, proposal.recordPath), { proposal, files: await finishEdits(job, proposal) });

  for (const [head, { proposal, files }] of commits) {
    const pull = pulls.find((open) => open.head === head);
    // What people wrote in a pull request that this one absorbs or corrects is carried over.
    const holdsAny = (open: PullRequest): boolean =>
      branches
        .get(open.head)
        ?.record?.releases.some(({ id }) => proposal.releases.some(({ unit }) => unit.id === id)) ?? false;
    const corrected = await Promise.all(proposal.corrects.map((landing) => mergedPullRequest(job, { landing })));
    const inherited = [
      ...pulls.filter((open) => !commits.has(open.head) && holdsAny(open)),
      ...(pull ? [] : corrected),
    ].map((other) => other?.body ?? '');
    await isolated(job, () => propose(job, { head, proposal, files, plan, inherited }, pull, branches.get(head)));
  }

  // While a release is held back by an error, its pull request may hold people's text and commits worth keeping.
  for (const pull of pulls.filter(({ head }) => !commits.has(head))) {
    if (pull.queued || plan.errors.length > 0) outcome.pulls.push({ pull, files: [], changed: false, isStale: true });
    else
      await isolated(job, () =>
        forge.closePullRequest(pull.number).then(() => log.info(`Closed ${pull.url}: it is no longer needed.`)),
      );
  }
  if (outcome.errors.length === 0) await closeRivals(job);
  if ((request.bump || request.releaseAs) && outcome.pulls.some(({ isStale }) => isStale)) {
    outcome.errors.push({
      message:
        'The chosen bump or version was not applied to a pull request that had to be left as it is. Choose it again once that is settled.',
    });
  }
  if (commits.size + plan.errors.length === 0) log.info('There is nothing new to release.');
}

/** Merging the pull request of the tool that Slipway took over from would release the same changes again. */
async function closeRivals(job: Job): Promise<void> {
  const { forge, log, outcome } = job;
  const successors = outcome.pulls.map(({ pull }) => pull.url).join(', ');
  for (const { number, url, state, queued } of await job.lookups.pullRequests(rivalHeads(job))) {
    if (state !== 'open' || queued) continue;
    const body = `This repository now releases with Slipway, ${successors ? `and ${successors} takes the place of this pull request` : 'which opens its own pull request when there is something to release'}.`;
    await optional(job, () => forge.comment({ pullRequest: number }, 'replaced', body));
    await forge.closePullRequest(number);
    log.info(`Closed ${url}, which another release tool opened.`);
  }
}

/** Puts a plan into the outcome and the log. */
export function recordPlan({ outcome, snapshot, log }: Job, plan: Plan): void {
  outcome.plan = reportOf(plan, (path) => snapshot.entries.has(path));
  outcome.errors.push(...plan.errors);
  for (const warning of plan.warnings) log.warn(warning);
  for (const { id, previous, version, reasons } of outcome.plan.releases)
    log.info(`Planned ${id} ${previous ? `${previous} → ` : ''}${version}: ${reasons[0]}`);
}

interface Wanted {
  head: string;
  proposal: Proposal;
  files: FileWrite[];
  plan: Plan;
  /** The bodies of other pull requests, whose headers and footers it takes over. */
  inherited: string[];
}

async function propose(
  job: Job,
  wanted: Wanted,
  open: PullRequest | undefined,
  existing: ReleaseBranch | undefined,
): Promise<void> {
  const { forge, config, log, branch } = job;
  const { head, proposal, files } = wanted;

  if (open?.queued) {
    log.info(`${open.url} is in the merge queue, and is left as it is.`);
    return void job.outcome.pulls.push({ pull: open, files: [], changed: false, isStale: true });
  }

  const isStale = !existing || !(await isCurrent(job, existing, proposal, files));
  if (isStale) {
    const carried = existing ? await carryOver(job, existing, files) : [];
    if (typeof carried === 'string') return leaveAlone(job, open as PullRequest, carried);
    const sha = await writeCommits(job, [{ message: commitMessage(job, proposal, files), files }, ...carried]);
    await job.writer.forceRef(`refs/heads/${head}`, sha, job.repository.branches.has(head));
  }

  const { title, body, stamp } = textOf(job, wanted, [...wanted.inherited, open?.body ?? ''].join('\n').trim());
  const wasStale = open?.body.includes(STALE);
  if (open && wasStale)
    await optional(job, () =>
      forge.comment({ pullRequest: open.number }, 'conflict', 'This pull request is up to date again.'),
    );
  const isUntold = wasStale || !open?.body.includes(stamp);
  // Reviews are asked for once. The body gets its first stamp only after that, so a run that is cut short is finished.
  const { reviewers, draft } = config.pull_request;
  const asks = reviewers.length > 0 && !open?.body.includes(STAMP);
  const pull =
    open ??
    (await forge.openPullRequest({ head, base: branch, title, body: asks ? body.replace(stamp, '') : body, draft }));
  if (asks) await optional(job, () => forge.requestReviews(pull.number, reviewers));
  if (open ? isUntold : asks) await forge.editPullRequest(pull.number, { title, body });
  log.info(`${open ? (isStale || isUntold ? 'Updated' : 'Up to date:') : 'Opened'} ${pull.url}`);
  job.outcome.pulls.push({
    pull: isUntold ? { ...pull, title, body } : pull,
    changed: isStale || isUntold,
    files: files.map(({ path }) => path),
  });
  await decorate(job, pull, isStale || isUntold);
}

/**
 * The stamp is a digest of the text as Slipway would write it afresh. While the body still carries it, there is nothing
 * new to say, and people's edits to the title and the notes stand.
 */
function textOf(
  job: Job,
  { head, proposal, plan }: Wanted,
  previousBody: string | undefined,
): { title: string; body: string; stamp: string } {
  const { forge, config, branch, style } = job;
  const view = {
    branch,
    head,
    releases: proposal.releases.map((release, i) => ({
      ...release,
      id: release.unit.id,
      makesRelease: proposal.record?.releases[i]?.release ?? false,
      publishes: proposal.record?.releases[i]?.packages.filter(({ publish }) => publish).map(({ id }) => id) ?? [],
    })),
    snapshots: proposal.resumptions.map(({ unit, version }) => ({ id: unit.id, version })),
    draftReleases: proposal.releases.every(({ unit }) => unit.members[0].settings.draft ?? config.release.draft),
    header: config.pull_request.header,
    footer: config.pull_request.footer,
    warnings: [...proposal.corrects.flatMap(({ rejection }) => rejection ?? []), ...plan.warnings.map(describe)],
  };
  const options = { limit: forge.limits.pullRequestBody - 100, style, template: job.bodyTemplate };
  const title = [...proposal.title].slice(0, forge.limits.pullRequestTitle).join('');
  const fresh = pullRequestBody(view, options);
  const stamp = `${STAMP} ${createHash('sha256').update(`${title}\n${fresh}`).digest('hex').slice(0, 16)} -->`;
  return {
    title,
    stamp,
    body: `${previousBody ? pullRequestBody(view, { ...options, previousBody }) : fresh}\n${stamp}`,
  };
}

async function leaveAlone({ forge, log, outcome }: Job, pull: PullRequest, obstacle: string): Promise<void> {
  outcome.pulls.push({ pull, files: [], changed: false, isStale: true });
  const advice = 'To go on, undo that on the branch, or close this pull request and a fresh one will be opened.';
  log.warn({ message: `${pull.url} is out of date, and was left as it is: ${obstacle}. ${advice}` });
  const body = `**This pull request is out of date.** Refreshing it would lose work on its branch: ${escapeText(obstacle)}.\n\n${advice}`;
  await optional({ log }, () => forge.comment({ pullRequest: pull.number }, 'conflict', body));
  if (!pull.body.includes(STALE))
    await forge.editPullRequest(pull.number, { title: pull.title, body: `${pull.body}\n${STALE}` });
}

/** None of these is worth a failed release. */
async function decorate(job: Job, pull: PullRequest, isChanged: boolean): Promise<void> {
  const { forge, config } = job;
  const { labels, pending_labels: pending, auto_merge: autoMerge } = config.pull_request;
  const missing = [...labels, ...pending].filter(
    (label) => !pull.labels.some((other) => other.toLowerCase() === label.toLowerCase()),
  );
  if (missing.length > 0) await optional(job, () => forge.addLabels(pull.number, missing));

  // Where the forge cannot tell whether it is on, it is asked for along with each change.
  if (autoMerge && !(pull.autoMerge ?? !isChanged))
    await optional(job, () => forge.enableAutoMerge(pull.number, autoMerge === true ? undefined : autoMerge));
}
