import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { single, TOKEN, World } from '../support/world.js';

const PUBLISH_DRAFT = { event: 'workflow_dispatch', inputs: { mode: 'release', from: 'v1.3.0' } };
const BUILT = {
  checkout: 'shallow',
  prepare(workspace) {
    mkdirSync(join(workspace, 'build'));
    for (const name of ['a.tgz', 'b.tgz']) writeFileSync(join(workspace, 'build', name), name);
  },
} as const;

async function landed(toml, files = {}) {
  const world = await single('1.2.0', { 'slipway.toml': toml, ...files });
  world.commit('feat: add streams');
  return { world, merged: await world.land() };
}

test('a draft has its tag, is made once, and is published by `from`; only then do floating tags move', async () => {
  const { world, merged } = await landed('[release]\ndraft = true\nfloating_tags = true');
  await world.run();
  expect((await world.run()).writes).toEqual([]);
  expect(world.repo.tags()).toEqual(['v1.2.0', 'v1.3.0']);
  expect(world.releasesOf('v1.3.0')).toMatchObject([{ draft: true }]);

  expect((await world.run(PUBLISH_DRAFT)).outputs.release_created).toBe('true');
  expect(world.hub.latest).toMatchObject({ tag_name: 'v1.3.0', draft: false });
  expect(['v1', 'v1.3'].map((tag) => world.repo.sha(tag))).toEqual([merged, merged]);
});

test('an old draft that is published late moves nothing backwards', async () => {
  const { world } = await landed('[release]\ndraft = true\nfloating_tags = true');
  world.commit('fix: close the socket');
  const newer = await world.land();
  await world.run({ inputs: { config: 'release.draft = false' } });
  await world.run(PUBLISH_DRAFT);
  expect(world.releasesOf('v1.3.0')).toMatchObject([{ draft: false }]);
  expect([world.hub.latest?.tag_name, world.repo.sha('v1'), world.repo.sha('v1.3')]).toEqual(['v1.3.1', newer, newer]);
});

test('`release = false` makes the tag alone', async () => {
  const { world, merged } = await landed('defaults.release = false');
  expect((await world.run()).outputs).toMatchObject({ release_created: 'true', sha: merged });
  expect([world.repo.sha('v1.3.0'), world.releasesOf('v1.3.0')]).toEqual([merged, []]);
});

describe('assets', () => {
  const ASSETS = 'release.assets = ["build/*.tgz"]';
  const PUBLISHED = [{ draft: false, assets: [{ name: 'a.tgz' }, { name: 'b.tgz' }] }];

  test('come only from a workspace that holds the release commit, which may be a later job', async () => {
    const { world, merged } = await landed(ASSETS);
    world.commit('chore: tidy up');
    expect((await world.run(BUILT)).log).toMatch(/::warning.*stays a draft.*from: v1\.3\.0/);
    expect(world.releasesOf('v1.3.0')).toMatchObject([{ draft: true, assets: [] }]);
    await world.run({ ...PUBLISH_DRAFT, ...BUILT, sha: merged });
    expect(world.releasesOf('v1.3.0')).toMatchObject(PUBLISHED);
  });

  test('that a draft has already need not be built again to publish it', async () => {
    const { world } = await landed(`${ASSETS}\nrelease.draft = true`);
    await world.run(BUILT);
    expect(world.releasesOf('v1.3.0')).toMatchObject([{ ...PUBLISHED[0], draft: true }]);
    expect((await world.run()).log).not.toContain('::warning');
    await world.run(PUBLISH_DRAFT);
    expect(world.releasesOf('v1.3.0')).toMatchObject(PUBLISHED);
  });
});

test('comments tell each shipped pull request and its issues once, and a refusal fails nothing', async () => {
  const world = await single('1.2.0', { 'slipway.toml': 'release.comment = true' });
  const shipped = world.contribute(['feat: add streams', 'fix: mend them'], { method: 'merge', closes: [70] });
  const locked = world.contribute(['fix: close the socket']);
  world.commit('fix: directly\n\nFixes #71');
  await world.land();
  const next = world.contribute(['fix: not yet']);
  world.hub.fault = ({ write, path }) =>
    write && path.includes(`/issues/${locked.number}/`) && { status: 403, body: { message: 'Issue is locked' } };
  expect((await world.run()).log).toMatch(/::warning.*locked/);
  expect((await world.run()).writes).toEqual([]);
  const told = [expect.stringContaining('/releases/tag/v1.3.0')];
  expect([shipped.number, 70, 71, next.number].map((on) => world.hub.commentsOn(on))).toEqual([told, told, told, []]);
});

test('a Julia package in a folder asks Registrator with `subdir`', async () => {
  const project = 'name = "Widget"\nuuid = "7876af07-990d-54b4-ab0e-23690620f79a"\nversion = "1.2.0"\n';
  const files = { 'lib/Widget/Project.toml': project, 'slipway.toml': 'release.registrator = true' };
  const world = await World.create({ files, tags: ['v1.2.0'] });
  world.commit('feat: add streams', 'lib/Widget');
  const merged = await world.land();
  await world.run();
  expect(world.hub.commentsOn(merged)).toEqual([
    expect.stringMatching(/^@JuliaRegistrator register subdir=lib\/Widget\n.*add streams/ms),
  ]);
});

describe('hooks', () => {
  const hook = (name, script) => ({
    'slipway.toml': `hooks.${name} = [["node", "hook.cjs"]]`,
    'hook.cjs': `const fs = require('node:fs');\n${script}`,
  });

  test('what `after_version` changes joins the release commit; it sees the facts and no token', async () => {
    const script = `
      fs.writeFileSync('seen.json', JSON.stringify([require('./package.json').version, process.env]));
      fs.writeFileSync('logo.bin', Buffer.from([0, 255, 128]));
      fs.writeFileSync('ignored.log', '');
      fs.chmodSync('tool.sh', 0o755);
      fs.rmSync('old.txt');`;
    const files = { ...hook('after_version', script), 'tool.sh': '', 'old.txt': '', '.gitignore': '*.log' };
    const world = await single('1.2.0', files);
    world.commit('feat: add streams');
    await world.run({ env: { GH_TOKEN: TOKEN, COPY: `Bearer ${TOKEN}` } });

    const seen = world.proposed('seen.json') ?? '';
    const facts = { SLIPWAY_VERSION: '1.3.0', SLIPWAY_PREVIOUS_VERSION: '1.2.0', SLIPWAY_TAG: 'v1.3.0' };
    expect(JSON.parse(seen)).toMatchObject(['1.3.0', facts]);
    expect(seen).not.toContain(TOKEN);
    expect(world.repo.bytes(`${world.pr.head}:logo.bin`)).toEqual(Buffer.from([0, 255, 128]));
    const modes = Object.fromEntries(world.repo.entries(world.pr.head).map(({ path, mode }) => [path, mode]));
    expect([modes['tool.sh'], modes['old.txt'], modes['ignored.log']]).toEqual(['100755', undefined, undefined]);
  });

  test('a failing one stops the run before any write, and shows what it printed', async () => {
    const world = await single('1.2.0', { 'slipway.toml': 'hooks.after_version = ["echo oh-$((1+1)); exit 3"]' });
    world.commit('feat: add streams');
    const { code, log, writes } = await world.attempt();
    expect([code, writes]).toEqual([1, []]);
    expect(log).toMatch(/::error.*after_version.*status 3.*oh-2/);
  });

  async function expectSecondTry(release, attempts) {
    const script = `fs.appendFileSync(process.env.NOTE, process.env.SLIPWAY_COMMIT + ' '); process.exit(+process.env.CODE)`;
    const files = hook('after_release', script);
    const { world, merged } = await landed('', {
      ...files,
      'slipway.toml': `${files['slipway.toml']}\ndefaults.release = ${release}`,
    });
    const NOTE = join(world.root, 'note');
    expect((await world.attempt({ env: { NOTE, CODE: '1' } })).code).toBe(1);
    for (const attempt of attempts) await world.run({ attempt, env: { NOTE, CODE: '0' } });
    expect(readFileSync(NOTE, 'utf8')).toBe(`${merged} ${merged} `);
  }

  test('`after_release` runs until it has succeeded once', () => expectSecondTry(true, [1, 2]));

  test('`after_release` runs again on a re-run when there is no Release', () => expectSecondTry(false, [2, 1]));
});
