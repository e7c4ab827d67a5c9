// Comments that a release leaves behind. Each has a key, so a second run finds it there.
import { append, unique } from '../../collections.js';
import type { Thread } from '../../forge/forge.js';
import { escapeText, quiet } from '../../notes/markdown.js';
import { type Job, optional, type Shipment } from '../job.js';
import { readShipped } from '../survey/changes.js';
import type { Batch } from './batches.js';

/** Tells each pull request that shipped, and each issue that it closed, where to get it. */
export async function tellThreads(job: Job, { record, landing }: Batch, shipments: readonly Shipment[]): Promise<void> {
  const { forge, repository } = job;
  const byPull = new Map<number, Shipment[]>();
  const byIssue = new Map<number, Shipment[]>();
  // A pre-release on no branch holds the commit that it was planned from.
  const end = ({ commit }: Shipment): string => (landing ? commit : record.planned_from);

  for (const shipment of shipments) {
    const previous = repository.tags.get(shipment.recorded.previous_tag ?? '');
    // Without a previous tag, every pull request that the repository has ever had would be told.
    if (!previous) {
      job.log.info(
        `Nothing is told about ${shipment.recorded.id} ${shipment.recorded.version}: it has no earlier tag to count from.`,
      );
      continue;
    }
    const start =
      (await repository.history()).has(previous) || landing
        ? previous
        : (await repository.parents([previous])).get(previous);
    for (const { pullRequest, issues } of [
      ...(await readShipped(job, shipment.recorded, start, end(shipment))).values(),
    ].flat()) {
      if (pullRequest) append(byPull, pullRequest, shipment);
      for (const issue of issues) append(byIssue, issue, shipment);
    }
  }
  for (const [pull, issues] of await forge.closedIssues([...byPull.keys()])) {
    for (const issue of issues) for (const shipment of byPull.get(pull) ?? []) append(byIssue, issue, shipment);
  }

  const threads: [Thread, Shipment[]][] = [
    ...[...byPull].map(([pullRequest, own]): [Thread, Shipment[]] => [{ pullRequest }, own]),
    ...[...byIssue]
      .filter(([issue]) => !byPull.has(issue))
      .map(([issue, own]): [Thread, Shipment[]] => [{ issue }, own]),
  ];
  for (const [thread, own] of threads) {
    const links = unique(own).map(({ recorded: { id, version, tag } }) =>
      tag ? `[${escapeText(tag)}](${forge.links.release(tag)})` : escapeText(`${id} ${version}`),
    );
    await optional(job, () =>
      forge.comment(
        thread,
        `released-${record.planned_from.slice(0, 12)}-${unique(own)[0]?.recorded.version}`,
        `Released in ${links.join(', ')}.`,
      ),
    );
  }
}

/** Julia's Registrator registers a package when it is asked to in a comment on the commit. */
export async function askRegistrator({ forge }: Job, { recorded, commit, page }: Shipment): Promise<void> {
  for (const { id, path } of recorded.packages.filter(({ type }) => type === 'julia')) {
    const notes = quiet(page?.body.replace(/<!--[^>]*-->/g, '').trim() ?? '');
    const command = `@JuliaRegistrator register${path === '.' ? '' : ` subdir=${path}`}`;
    // The registry takes a breaking release only if its notes mention "breaking" or a changelog.
    await forge.comment(
      { commit },
      `register-${id}`,
      `${command}\n\nRelease notes:\n\nFrom the changelog:\n\n${notes}`,
    );
  }
}
