// What a registry is given to work with: its environment, and the time that it may wait.
import { setTimeout } from 'node:timers/promises';
import { memoize } from '../collections.js';
import { SlipwayError } from '../errors.js';
import type { Snapshot } from '../git/snapshot.js';
import type { RecordedRelease } from '../plan/record.js';
import type { Environment } from '../process.js';
import { credentialsOf, withoutCredentials } from '../registries/credentials.js';
import type { Parcel, Site } from '../registries/registry.js';
import { hookEnvironment } from './hooks.js';
import type { Shipment } from './job.js';
import type { Workspace } from './workspace.js';

export const WAIT_MINUTES = 30;
/** The first wait after a 429 that does not say how long. Each further one is twice as long. */
const FIRST_WAIT_MS = 5000;

/** What the parcels of one commit, or of a work tree, share. */
export interface Source {
  snapshot: Snapshot;
  folder?: string;
  dryRun: boolean;
}

/** A hook's environment, less every credential of a registry. */
export function buildEnvironment(
  workspace: Workspace,
  releases: readonly RecordedRelease[],
  commit?: string,
): Environment {
  const declared = workspace.packages.flatMap(
    ({ settings: { publish } }) => (typeof publish === 'object' && publish.credentials) || [],
  );
  return withoutCredentials(hookEnvironment(workspace, releases, commit), declared);
}

/** The sites of one source share their answers, and one budget for waiting. */
export function sites(
  workspace: Workspace,
  { snapshot, folder, dryRun }: Source,
): (parcel: Parcel, shipment?: Shipment) => Site {
  const { log, scratch } = workspace;
  const answers = new Map<string, Promise<unknown>>();
  const once = <T>(key: string, work: () => Promise<T>): Promise<T> => {
    if (!answers.has(key)) answers.set(key, work());
    return answers.get(key) as Promise<T>;
  };
  const environmentOf = memoize((shipment?: Shipment) =>
    buildEnvironment(workspace, shipment ? [shipment.recorded] : [], shipment?.commit),
  );
  let waited = 0;
  let resumeAt = 0;

  return (parcel, shipment) => {
    const budget = parcel.settings.wait_minutes ?? WAIT_MINUTES;
    const waitOut = async (retryAfter = '', count: number): Promise<void> => {
      const now = Date.now();
      const stated = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
      const wait = Number.isNaN(stated) ? FIRST_WAIT_MS * 2 ** count : Math.max(stated, 1000);
      // Waits that overlap count once.
      const extra = Math.max(0, now + wait - Math.max(resumeAt, now));
      if (waited + extra > budget * 60_000)
        throw new SlipwayError(
          `The registry's rate limit holds for another ${Math.ceil(wait / 1000)} s, and a run waits ${budget} minutes at most. Run again after that, or raise \`publish.wait_minutes\`.`,
        );
      waited += extra;
      resumeAt = Math.max(resumeAt, now + wait);
      log.info(`Waiting ${Math.ceil(wait / 1000)} s for the registry's rate limit, out of ${budget} minutes at most.`);
      await setTimeout(wait);
    };
    const env = { ...environmentOf(shipment), SLIPWAY_PACKAGE: parcel.name };
    const trusted = { ...env, ...credentialsOf(workspace.env, parcel) };
    return { snapshot, workspace: folder, env, trusted, dryRun, log, scratch, once, waitOut };
  };
}
