import { expect, test } from 'vitest';
import { connectForge } from '../../src/forge/connect.js';
import { apply, plan, type RunOptions, run, SlipwayError } from '../../src/library.js';
import { cleanGit } from '../support/repo.js';
import { single, TOKEN } from '../support/world.js';
import { folder, widget } from './project.js';

const env = { PATH: process.env.PATH, ...cleanGit };

test('plan and apply take choices and inline config, and reject with a SlipwayError', async () => {
  const project = widget();
  const options = { cwd: project.dir, env, bump: 'minor', config: 'defaults.changelog = false' } as const;
  expect((await plan(options)).releases).toMatchObject([{ id: 'widget', version: '1.3.0' }]);
  await expect(apply({ ...options, tag: true })).rejects.toBeInstanceOf(SlipwayError);
  await expect(plan({ ...options, bump: 'huge' as 'major' })).rejects.toThrow('"huge" is not a bump');
  await apply(options);
  expect(project.status).toBe(' M package.json\n?? .slipway/release.json');
});

test("run finds the forge, or takes the caller's", async () => {
  const world = await single();
  world.commit('fix: a bug');
  await expect(run({} as RunOptions)).rejects.toThrow('give `dryRun`');
  const opened = await run({ cwd: world.clone(), env: { ...env, ...world.credentials }, dryRun: false });
  expect(opened).toMatchObject({ errors: [], pullRequests: [{ number: world.pr.number }] });

  const sha = world.hub.merge(world.pr);
  const { url: serverUrl, apiUrl, repository } = world.hub;
  const silent = { debug() {}, info() {}, warn() {}, mask() {} };
  const forge = connectForge({ type: 'github', serverUrl, apiUrl, repository }, TOKEN, silent);
  const lines: string[] = [];
  const log = (_: string, line: string) => void lines.push(line);
  const { released } = await run({ cwd: folder(), env, forge, steps: ['release'], dryRun: false, log });
  expect(released).toMatchObject([{ tag: 'v1.2.1', sha }]);
  expect(lines.join()).toContain('v1.2.1');
});
