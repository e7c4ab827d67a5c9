import type { Log } from '../log.js';
import type { Links } from '../notes/notes.js';
import type { ForgeAddress } from './address.js';
import type { Forge } from './forge.js';
import type { Dialect, Http } from './http.js';

export interface Connection {
  address: ForgeAddress;
  http: Http;
  links: Links;
  log: Log;
}

/** All that differs from one forge to the next. */
export interface Adapter extends Dialect {
  /** The user name that goes with a token in git's Basic authentication. */
  gitUser: string;
  connect(connection: Connection): Omit<Forge, 'name' | 'repository' | 'remote' | 'links'>;
}

export type ReleaseMethods = Pick<Forge, 'releases' | 'createRelease' | 'updateRelease' | 'uploadAssets'>;

/** How many of a branch's merged pull requests are reported. */
export const RECENTLY_MERGED = 5;
