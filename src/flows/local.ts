// Planning in the user's own clone, with no token and no network.
import { basename } from 'node:path';
import type { ConfigSource } from '../config/load.js';
import { loadConfig } from '../config/load.js';
import { type ForgeAddress, locateForge, tokenFor } from '../forge/address.js';
import { linksOf } from '../forge/links.js';
import { type Clone, findClone, openClone, readWorkTree } from '../git/clone.js';
import type { Log } from '../log.js';
import type { Environment } from '../process.js';
import { type Context, withScratch } from './context.js';

export interface Place {
  cwd: string;
  /** Read this branch as it is committed, in place of HEAD and the work tree. */
  branch?: string;
  config: ConfigSource;
  env: Environment;
  log: Log;
}

export interface LocalContext extends Context {
  clone: Clone;
  address?: ForgeAddress;
}

export async function inClone<T>(place: Place, work: (context: LocalContext) => Promise<T>): Promise<T> {
  const { env, log, config } = place;
  const clone = await findClone(place.cwd, env);
  const repository = await openClone(clone, place.branch);
  const snapshot = await (clone.root && !place.branch ? readWorkTree(clone.git) : repository.snapshot(repository.tip));
  const { forge } = (await snapshot.compute((files) => loadConfig(files, config))).config;
  const address = locateForge(env, clone.remoteUrl, forge);
  const token = address && tokenFor(address, env);

  return withScratch(env, (scratch) =>
    work({
      clone,
      address,
      repository,
      snapshot,
      branch: place.branch?.replace(/^origin\//, '') ?? clone.branch ?? clone.defaultBranch ?? 'main',
      name: basename(address?.repository ?? clone.root ?? clone.gitDir, '.git'),
      links: address && linksOf(address),
      config,
      env,
      secrets: token ? [token] : [],
      log,
      scratch,
    }),
  );
}
