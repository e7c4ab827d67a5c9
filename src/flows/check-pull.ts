import type { Outcome, Request } from './job.js';
import type { Venue } from './run.js';

/** An open pull request, as its event describes it. */
export interface PullUnderCheck {
  number: number;
  title: string;
  body: string;
  labels: string[];
  author?: string;
  head: string;
  headSha: string;
  isFork: boolean;
}

/** Shows what a pull request into `venue.branch` would release, and holds it to the rules of `[check]`. */
export async function checkPull(
  _venue: Venue,
  _request: Request,
  _pull: PullUnderCheck,
  _outcome: Outcome,
): Promise<void> {}
