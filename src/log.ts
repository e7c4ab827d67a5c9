import type { Notice } from './errors.js';

/** Where a run reports: the job's log for the action, standard error for the CLI. */
export interface Log {
  debug(message: string): void;
  info(message: string): void;
  warn(notice: Notice): void;
  /** Keeps a credential obtained during the run out of all later output. */
  mask(secret: string): void;
}
