#!/usr/bin/env node
import { Command } from 'commander';
import { describe, noticesOf, SlipwayError } from '../errors.js';
import { inClone } from '../flows/local.js';
import { planBranch } from '../flows/plan.js';
import { surveyBranch } from '../flows/survey.js';
import type { Log } from '../log.js';
import { reportOf } from '../plan/report.js';

const say = (message: string): void => void process.stderr.write(`${message}\n`);
const log: Log = { debug: () => {}, info: say, warn: (notice) => say(`warning: ${describe(notice)}`), mask: () => {} };

const program = new Command('slipway');
program
  .command('plan')
  .description('show what the next release holds, as JSON')
  .option('--json')
  .action(() =>
    inClone({ cwd: process.cwd(), config: {}, env: process.env, log }, async (context) => {
      const plan = await planBranch(await surveyBranch(context));
      console.log(
        JSON.stringify(
          reportOf(plan, (path) => context.snapshot.entries.has(path)),
          null,
          2,
        ),
      );
    }),
  );

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof SlipwayError)) throw error;
  for (const notice of noticesOf(error)) say(`error: ${describe(notice)}`);
  process.exitCode = 1;
}
