import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { json, single } from '../support/world.js';
import { Project, widget } from './project.js';

/** An npm registry on loopback that holds one package, and what lets npm write to it. */
async function registry() {
  const versions: Record<string, unknown> = {};
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') Object.assign(versions, JSON.parse(await text(request)).versions);
    const isKnown = request.url === '/-/whoami' || Object.keys(versions).length > 0;
    response.writeHead(isKnown ? 200 : 404, { 'content-type': 'application/json' });
    response.end(
      json(isKnown ? { name: 'widget', username: 'dev', versions, 'dist-tags': {} } : { error: 'Not found' }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const files = {
    'slipway.toml': `[defaults]\npublish = { registry = "http:${address}" }\n`,
    '.npmrc': `registry=http:${address}\n${address}:_authToken=test\nupdate-notifier=false\n`,
  };
  return { files, uploaded: () => Object.keys(versions) };
}

test('with no forge, a dry run checks the work tree, and --placeholder reserves a name', async () => {
  const { files, uploaded } = await registry();
  const project = widget(files);
  expect((await project.run(['publish', '--dry-run'])).stdout).toContain('is ready for');
  expect((await project.attempt(['publish', '--yes'])).stderr).toContain('no remote');
  expect(await project.json(['publish', '--placeholder'])).toMatchObject([{ status: 'would be reserved' }]);
  expect(uploaded()).toEqual([]);

  expect(await project.json(['publish', '--placeholder', '--yes'])).toMatchObject([{ status: 'reserved' }]);
  expect(uploaded()).toHaveLength(1);
  project.write({ 'package.json': json({ name: 'widget', version: '1.2.0', main: 'gone.js' }) });
  expect(await project.attempt(['publish', '-n'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('gone.js'),
  });
});

test('repair and publish preview, and then work on a release', async () => {
  const { files, uploaded } = await registry();
  const world = await single('1.2.0', files);
  world.commit('fix: a bug');
  await world.run();
  const merged = world.hub.merge(world.pr);
  await world.run({ inputs: { mode: 'release' } });
  const mended = world.commit('build: mend the build');
  const project = new Project(world.clone());
  const env = world.credentials;

  expect((await project.run(['repair', 'v1.2.1'], env)).stderr).toContain('Move v1.2.1');
  expect(world.repo.sha('v1.2.1')).toBe(merged);
  await project.run(['repair', '--from', 'v1.2.1', '--to', mended, '--yes'], env);
  expect(world.repo.sha('v1.2.1')).toBe(mended);

  expect((await project.run(['publish'], env)).stderr).toContain('would be published');
  expect(uploaded()).toEqual([]);
  const { published } = await project.json(['publish', '--from', 'v1.2.1', '-p', 'widget', '--yes'], env);
  expect([published, uploaded()]).toEqual([[{ name: 'widget', version: '1.2.1' }], ['1.2.1']]);
});

test("a stray file in a person's clone is not published, and an edit made meanwhile stays", async () => {
  const config = `[defaults.publish]\ncommand = 'ls; echo edited > notes.md'\ncheck = "false"\n`;
  const world = await single('1.2.0', { 'slipway.toml': config, 'notes.md': '' });
  world.commit('fix: a bug');
  await world.land();
  await world.run({ inputs: { mode: 'release' } });
  const project = new Project(world.clone());
  const publish = async () => (await project.run(['publish', '--yes'], world.credentials)).stderr;

  project.write({ 'passwords.txt': '' });
  expect(await publish()).toMatch(/^notes\.md\npackage\.json\nslipway\.toml$/m);
  project.git('clean', '-fq');
  await publish();
  expect(project.read('notes.md')).toBe('edited\n');
});
