import { describe, expect, test } from 'vitest';
import { changeFile, json, World, workspace } from '../support/world.js';

const config = (toml) => ({ 'slipway.toml': toml });
const needs = (name, range, kind = 'dependencies') => ({ [kind]: { [name]: range } });
const manifestOf = (world, id) => JSON.parse(world.proposed(`packages/${id}/package.json`));

test('a fixed group has one tag, Release and changelog, and its members keep their own', async () => {
  const world = await workspace(
    { core: {}, 'web-ui': { version: '1.4.0', ...needs('core', '^1.0.0') }, other: {} },
    config('[group.sdk]\npackages = ["core", "web-*"]\nchangelog = "/SDK.md"'),
  );
  world.commit('feat: extend core', 'packages/core');
  await world.run();
  expect(manifestOf(world, 'web-ui')).toMatchObject({ version: '1.5.0', ...needs('core', '^1.5.0') });
  for (const path of ['SDK.md', 'packages/core/CHANGELOG.md']) expect(world.proposed(path)).toContain('extend core');

  world.hub.merge(world.pr);
  world.commit('fix: mend the UI', 'packages/web-ui');
  expect((await world.run()).outputs.tags).toBe('{"sdk":"sdk/v1.5.0"}');
  expect(world.proposedVersion('packages/core')).toBe('1.5.1');
  expect(world.pr.body).not.toContain('extend core');
});

test.each([
  [[], 'sdk/v1.0.1'],
  [['v1.0.0'], 'v1.0.1'],
])('a group of all the packages, beside the tags %j, is tagged %s', async (tags, tag) => {
  const world = await workspace({ a: {}, b: {} }, config('[group.sdk]\npackages = ["*"]'));
  for (const name of tags) world.repo.git('tag', name, 'main');
  world.commit('fix: mend a', 'packages/a');
  expect((await world.plan()).releases).toMatchObject([{ tag }]);
});

test('a linked group releases only what changed, at one version', async () => {
  const world = await workspace(
    { a: {}, b: { version: '1.4.0' }, c: needs('a', '~1.0.0') },
    config('[group.kit]\nmode = "linked"\npackages = ["a", "b", "c"]'),
  );
  world.commit('fix: mend a', 'packages/a');
  expect((await world.plan()).releases.map(({ tag }) => tag)).toEqual(['a/v1.4.1', 'c/v1.4.1']);
});

test("crates that inherit a version are the group `workspace`, tagged as a root package's is", async () => {
  const crate = (name) => ({ [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion.workspace = true\n` });
  const root = '[workspace]\nmembers = ["a", "b"]\n\n[workspace.package]\nversion = "1.0.0"\n';
  const world = await World.create({ files: { 'Cargo.toml': root, ...crate('a'), ...crate('b') }, tags: ['v1.0.0'] });
  world.commit('feat: extend a', 'a');
  const merged = await world.land();
  expect(world.repo.read(merged, 'Cargo.toml')).toBe(root.replace('1.0.0', '1.1.0'));
  expect((await world.run()).outputs.tags).toBe('{"workspace":"v1.1.0"}');
});

test('dependents follow their ranges, `depends_on` and `dependents`, through chains and cycles', async () => {
  const world = await workspace(
    {
      core: needs('chained', '1.0.0'),
      holds: needs('core', '^1.0.0'),
      pinned: needs('core', '~1.0.0'),
      chained: needs('pinned', 'workspace:*'),
      dev: needs('core', '1.0.0', 'devDependencies'),
      peer: needs('core', '>=1', 'peerDependencies'),
      site: { private: true, ...needs('core', '1.0.0') },
    },
    {
      'py/pyproject.toml': '[project]\nname = "py"\nversion = "1.0.0"\n',
      ...config('package.py.depends_on = ["core"]'),
    },
  );
  world.repo.git('tag', 'py/v1.0.0', 'main');
  world.commit('feat: extend core', 'packages/core');
  const { releases } = JSON.parse((await world.run()).outputs.plan);
  expect(releases.map(({ id, version, reasons }) => `${id} ${version}: ${reasons[0]}`)).toEqual([
    'chained 1.0.1: depends on pinned workspace:*, which moves to 1.0.1',
    expect.stringContaining('core 1.1.0: feat: extend core'),
    'pinned 1.0.1: depends on core ~1.0.0, which moves to 1.1.0',
    'py 1.0.1: depends on core, which moves to 1.1.0',
  ]);
  expect(['pinned', 'holds', 'dev', 'site'].map((id) => manifestOf(world, id))).toMatchObject([
    { version: '1.0.1', ...needs('core', '~1.1.0') },
    { version: '1.0.0', ...needs('core', '^1.0.0') },
    { version: '1.0.0', ...needs('core', '1.1.0', 'devDependencies') },
    { version: '1.0.0', ...needs('core', '1.1.0') },
  ]);

  const idsWith = async (dependents) =>
    Object.keys((await world.plan({ inputs: { config: `defaults.dependents = "${dependents}"` } })).versions);
  expect(await idsWith('always')).toEqual(['chained', 'core', 'holds', 'peer', 'pinned', 'py']);
  expect(await idsWith('never')).toEqual(['core', 'py']);

  world.hub.merge(world.pr);
  await world.run();
  expect(world.hub.openPulls).toEqual([]);
});

test('a commit belongs to the packages whose files it touches, and every other is listed', async () => {
  const world = await workspace(
    { a: {}, b: {}, c: {}, d: {}, e: {}, ignored: {}, secret: { private: true }, shown: { private: true } },
    config(`ignore = ["packages/ignored"]
      package.a.include = ["proto/**"]
      package.b.exclude = ["packages/b/bench/**"]
      package.nested.path = "packages/c/nested"
      [package.shown]`),
  );
  world.repo.git('tag', 'nested/v1.0.0', world.commit('chore: add', 'packages/c/nested'));
  for (const folder of ['proto', 'packages/c/nested', 'packages/shown']) world.commit('fix: counts', folder);
  world.commit('feat(d): an empty commit', {});
  const idle = ['packages/b/bench', 'packages/ignored', 'packages/secret', { 'package-lock.json': '{}' }, {}].map(
    (files) => world.commit('feat: does not count', files),
  );
  const { versions, skipped } = await world.plan();
  expect(versions).toEqual({ a: '1.0.1', d: '1.1.0', nested: '1.0.1', shown: '1.0.1' });
  expect(skipped.map(({ sha }) => sha)).toEqual(expect.arrayContaining(idle));
});

test('the shared lockfile does not release a root package', async () => {
  const root = { 'package.json': json({ name: 'app', version: '1.0.0', workspaces: ['packages/*'] }) };
  const world = await workspace({ a: {} }, root);
  world.repo.git('tag', 'v1.0.0', 'main');
  world.commit('fix: mend a', { 'packages/a/x.js': '', 'yarn.lock': '# yarn lockfile v1\n' });
  expect((await world.plan()).versions).toEqual({ a: '1.0.1' });
});

describe('separate pull requests', () => {
  const SEPARATE = config('pull_request.separate = true');
  const titles = (world) => world.hub.openPulls.map(({ title }) => title.replace('chore(release): ', ''));

  test('keep together what depends on each other or shares a change file, and merge in any order', async () => {
    const world = await workspace({ a: {}, b: needs('a', '1.0.0'), c: {}, d: {}, e: {} }, SEPARATE);
    world.commit('Describe', changeFile('both', 'c: patch\nd: patch', 'Mend both'));
    for (const id of ['a', 'e']) world.commit(`fix: mend ${id}`, `packages/${id}`);
    await world.run();
    expect(titles(world)).toEqual(['a 1.0.1, b 1.0.1', 'c 1.0.1, d 1.0.1', 'e 1.0.1']);

    const [ab, cd, e] = world.hub.openPulls;
    const commits = [world.hub.merge(e, 'merge'), world.hub.merge(ab, 'rebase')];
    await world.run();
    expect(['e', 'b'].map((id) => world.repo.sha(`${id}/v1.0.1`))).toEqual(commits);
    expect(world.hub.openPulls).toEqual([cd]);
  });

  test('keep what people wrote when another package joins', async () => {
    const world = await workspace({ a: {}, b: needs('a', '^1.0.0') }, SEPARATE);
    world.commit('fix: mend b', 'packages/b');
    await world.run();
    world.pr.body = world.pr.body?.replace('<!-- slipway:header b -->', '$&\nOur words.') ?? '';
    world.commit('fix: mend a', 'packages/a');
    await world.run();
    expect(titles(world)).toEqual(['a 1.0.1, b 1.0.1']);
    expect(world.pr.body).toContain('Our words.');
  });
});

test('Maven goes back to -SNAPSHOT after a release, and that releases nothing', async () => {
  const pom = (version) =>
    `<project><groupId>com.acme</groupId><artifactId>widget</artifactId><version>${version}</version></project>\n`;
  const world = await World.create({ files: { 'pom.xml': pom('1.2.1-SNAPSHOT') }, tags: ['v1.2.0'] });
  world.commit('feat: add streams');
  expect(world.repo.read(await world.land(), 'pom.xml')).toBe(pom('1.3.0'));
  expect(world.repo.read(await world.land(), 'pom.xml')).toBe(pom('1.3.1-SNAPSHOT'));
  expect((await world.run()).writes).toEqual([]);
  expect(world.repo.tags()).toEqual(['v1.2.0', 'v1.3.0']);
  world.commit('fix: close the socket');
  expect((await world.plan()).versions).toEqual({ widget: '1.3.1' });
});

test('Go modules are tagged by their folder, and a major version needs its path', async () => {
  const module = (folder, name = folder) => ({ [`${folder}/go.mod`]: `module example.com/widget/${name}\n` });
  const world = await World.create({
    files: { 'go.mod': 'module example.com/widget\n', ...module('api'), ...module('api/v2'), ...module('tool') },
    tags: ['v1.0.0', 'api/v1.4.0', 'api/v2.1.0', 'tool/v1.0.0'],
  });
  for (const folder of ['api', 'api/v2']) world.commit('fix: mend', folder);
  world.commit('feat!: break', 'tool');
  const { code, log } = await world.attempt();
  expect(code).toBe(1);
  expect(log).toMatch(/::error.*tool\/v2/);

  world.commit('chore: rename the module', module('tool', 'tool/v2'));
  await world.land();
  expect(Object.values(JSON.parse((await world.run()).outputs.tags))).toEqual([
    'api/v1.4.1',
    'api/v2.1.1',
    'tool/v2.0.0',
  ]);
  expect(world.hub.openPulls).toEqual([]);
});

test('a first package keeps its tags when a second arrives, and a secondary one when it is the last left', async () => {
  const manifest = (name, version) => ({ [`packages/${name}/package.json`]: json({ name, version }) });
  const root = { 'package.json': json({ private: true, workspaces: ['packages/*'] }) };
  const world = await World.create({ files: { ...root, ...manifest('first', '1.0.0') }, tags: ['v1.0.0'] });
  world.commit('feat: a second package', manifest('second', '1.1.0'));
  world.commit('feat: extend the first', 'packages/first');
  await world.land();
  expect((await world.run()).outputs.tags).toBe('{"first":"v1.1.0","second":"second/v1.1.0"}');

  world.commit('fix: mend both', { 'packages/first/x.js': '', 'packages/second/x.js': '' });
  const tags = async (config) => (await world.plan({ inputs: { config } })).releases.map(({ tag }) => tag);
  expect(await tags('')).toEqual(['v1.1.1', 'second/v1.1.1']);
  expect(await tags('ignore = ["packages/first"]')).toEqual(['second/v1.1.1']);
});

test('a package that joins a group keeps its unreleased commits', async () => {
  const world = await workspace({ a: {}, b: {}, c: {} });
  world.commit('feat: released with the group', 'packages/b');
  world.commit('feat!: waiting', 'packages/c');
  await world.land({ inputs: { config: 'group.sdk.packages = ["a", "b"]\nignore = ["packages/c"]' } });
  await world.run({ inputs: { mode: 'release' } });
  expect((await world.plan({ inputs: { config: 'group.sdk.packages = ["a", "c"]' } })).versions).toEqual({
    sdk: '2.0.0',
  });
});
