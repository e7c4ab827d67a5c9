import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { locateForge, tokenFor } from '../../src/forge/connect.js';
import { checkOut, createJob, start } from '../support/hub/runner.js';
import { git } from '../support/repo.js';
import { single, TOKEN } from '../support/world.js';

test('a commit keeps odd paths, modes, dates and its message', async () => {
  const world = await single();
  const files = { 'a "b" é.sh': { content: 'x', mode: '100755' }, 'package.json': null };
  const sha = world.commit('fix: a\r\n\r\nbody', files, { date: '2020-01-02T03:04:05+02:00' });
  expect(world.repo.entries(sha)).toMatchObject([{ path: 'a "b" é.sh', mode: '100755' }]);
  expect(world.repo.log('-1', 'main')).toMatchObject([
    {
      sha,
      parents: [world.repo.sha('v1.2.0')],
      message: 'fix: a\r\n\r\nbody',
      author: { date: '2020-01-02T03:04:05+02:00' },
    },
  ]);
});

test("a developer's clone has the files, the tags, an identity and the stand-in as origin", async () => {
  const world = await single();
  const dir = world.clone();
  expect(existsSync(join(dir, 'package.json'))).toBe(true);
  expect([['tag'], ['config', 'user.name'], ['remote', 'get-url', 'origin']].map((args) => git(dir, args))).toEqual([
    'v1.2.0',
    'Dev',
    `${world.hub.url}/acme/widget.git`,
  ]);
});

test("a job's checkout is shallow, and can fetch and push over HTTP", async () => {
  const world = await single();
  const job = createJob(world.root, 'main', world.commit('fix: a bug'));
  await checkOut(world.hub, job, 'shallow');
  expect(git(job.workspace, ['rev-list', '--count', 'HEAD'])).toBe('1');

  const script = `child_process.execSync('git fetch -q --unshallow && git push -q origin HEAD:refs/tags/pushed')`;
  expect(await start(job.workspace, ['-e', script], {}).ended).toMatchObject({ code: 0 });
  expect(world.repo.sha('pushed')).toBe(job.sha);
});

test('the stand-in complains of an undocumented parameter and of an invalid query', async () => {
  const { hub } = await single();
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' };
  await fetch(`${hub.apiUrl}/repos/acme/widget/releases?sort=id`, { headers });
  await fetch(`${hub.url}/api/graphql`, { headers, method: 'POST', body: '{"query":"{ nonsense }"}' });
  expect(hub.complaints.splice(0)).toEqual([
    expect.stringMatching(/does not take sort/),
    expect.stringMatching(/nonsense/),
  ]);
});

test("GitLab's pipeline variables lead to the stand-in, and its clone fetches with the job's token", async () => {
  const { hub, root, repo } = await single('1.2.0', {}, { forge: 'gitlab' });
  const job = createJob(root, 'main', repo.sha('main'));
  const env = hub.pipelineVariables(job);
  const address = locateForge(env, undefined);
  expect(address).toEqual({ type: 'gitlab', serverUrl: hub.url, apiUrl: hub.apiUrl, repository: 'acme/tools/widget' });
  expect(tokenFor(address, env)).toBe(TOKEN);

  await checkOut(hub, job, 'shallow');
  const shell = async (line) =>
    (await start(job.workspace, ['-e', `child_process.execSync('${line}')`], {}).ended).code;
  expect([await shell('git fetch'), await shell('git push origin HEAD:refs/tags/pushed')]).toEqual([0, 1]);
});
