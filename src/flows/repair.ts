import type { Job } from './job.js';

export interface RepairOptions {
  /** The commit to move the tags to. Default: the branch's tip. */
  to?: string;
  force: boolean;
}

/** Moves the tags of the release that `job.request.from` names. */
export async function repair(_job: Job, _options: RepairOptions): Promise<void> {}
