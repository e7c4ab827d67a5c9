import * as core from '@actions/core';
import { type Notice, SlipwayError } from '../errors.js';
import { emptyOutcome, isolated, type Request, STEPS } from '../flows/job.js';
import { checkPull } from '../flows/pull-request/check-pull.js';
import { repair } from '../flows/release/repair.js';
import { run, type Venue, withJob } from '../flows/run.js';
import { connectForge, locateForge } from '../forge/connect.js';
import type { Log } from '../log.js';
import type { Environment } from '../process.js';
import { defaultBranch, readOccasion } from './event.js';
import { readInputs } from './inputs.js';
import { actionLog, annotate } from './log.js';
import { outputsOf } from './outputs.js';
import { readPeerInputs } from './peer-inputs.js';
import { type SummaryOptions, summaryOf } from './summary.js';

export async function runAction(env: Environment): Promise<void> {
  const outcome = emptyOutcome();
  const warnings: Notice[] = [];
  const log: Log = {
    ...actionLog,
    warn(notice): void {
      warnings.push(notice);
      actionLog.warn(notice);
    },
  };
  let summary: SummaryOptions = { warnings, dryRun: false };
  let branch: string | undefined;

  try {
    await isolated({ outcome }, async () => {
      const peer = readPeerInputs(env, log);
      Object.assign(env, peer.env);
      const inputs = readInputs(peer);
      const address = locateForge(env, undefined);
      if (!address)
        throw new SlipwayError(
          'This is not a workflow run: GITHUB_REPOSITORY is not set. Outside a workflow, use the `slipway` command.',
        );
      const forge = connectForge(address, inputs.token, log);
      summary = { warnings, links: forge.links, dryRun: inputs.dryRun };

      const occasion = await readOccasion(inputs, () => forge.defaultBranch());
      if (occasion.kind === 'idle') {
        outcome.idle = occasion.reason;
        return log.info(occasion.reason);
      }
      branch = occasion.branch;
      const { mode, config, token } = inputs;
      const isTarget = Boolean(inputs.targetBranch);
      const venue: Venue = {
        forge,
        branch,
        isTarget,
        defaultBranch: defaultBranch(),
        config,
        env,
        secrets: [token],
        scripts: { ...peer.scripts, workspace: env.GITHUB_WORKSPACE },
        log,
      };
      const steps = mode === 'auto' && occasion.kind === 'branch' ? STEPS : Array.isArray(mode) ? mode : [];
      const request: Request = {
        ...inputs,
        ...occasion,
        steps: steps.filter((step) => !peer.skipped.includes(step)),
        workspace: env.GITHUB_WORKSPACE,
      };

      if (occasion.kind === 'pull') await checkPull(venue, request, occasion.pull, outcome);
      else if (mode === 'repair') await withJob(venue, request, outcome, (job) => repair(job, inputs));
      else await run(venue, request, outcome);
    });
  } catch (error) {
    outcome.errors.push({
      message: `This is a bug in Slipway; please report it. Running again is safe.\n${error instanceof Error ? error.stack : error}`,
    });
  }

  for (const [name, value] of outputsOf(outcome, branch)) core.setOutput(name, value);
  if (env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(summaryOf(outcome, summary)).write();
  for (const error of outcome.errors) annotate('error', error);
  if (outcome.errors.length > 0) process.exitCode = 1;
}
