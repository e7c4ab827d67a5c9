import { expect, test } from 'vitest';
import { single, workspace } from '../support/world.js';

test('a mistake in the config is an annotation on its line, before any write', async () => {
  const world = await workspace({ core: {}, cli: {} });
  world.commit('feat: add streams', 'packages/core');
  for (const [toml, line, message] of [
    ['\n[pull_request]\nseperate = true', 3, /Unknown key.*"separate"/],
    ['[release]\ndraft = "yes"', 2, /expected true or false/],
    ['\nbranches = ["main"', 2, /not valid TOML/],
    ['[defaults]\ntag = "latest"', 2, /expected \{version\}/],
    ['\n[package.croe]\nrelease = false', 2, /no package "croe".*"core"/],
    ['[package.cli]\ndepends_on = ["croe"]', 2, /"croe".*"core"/],
    ['[group.a]\npackages = ["c*"]\n[group.b]\npackages = ["cli"]', 3, /in the groups "a" and "b"/],
    ['[pull_request]\ntitle = "release {verison}"', 2, /no other placeholders than \{releases\}/],
    ['[defaults]\nchangelog = "package.json"', 2, /a file for Markdown/],
    ['since = "0123abc"', 1, /no commit 0123abc/],
  ] as const) {
    world.commit('chore: configure', { 'slipway.toml': toml });
    const { code, log, writes } = await world.attempt();
    expect([code, writes]).toEqual([1, []]);
    expect(log).toMatch(new RegExp(`^::error .*file=slipway.toml,line=${line}::.*${message.source}`, 'm'));
  }
});

test.each([
  ['a folder', 'docs', /file=docs::.*is a folder/],
  ["git's own", '.git/NEWS.md', /git keeps this path/],
  ['in Git LFS', 'NEWS.md', /file=NEWS.md::.*Git LFS/],
])('a changelog that is %s is refused before any write', async (_, changelog, message) => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12\n`;
  const world = await single('1.2.0', { 'docs/guide.md': '', 'NEWS.md': pointer });
  world.commit('fix: close the socket');
  const { code, log, writes } = await world.attempt({ inputs: { config: `defaults.changelog = "${changelog}"` } });
  expect([code, writes]).toEqual([1, []]);
  expect(log).toMatch(message);
});

test.each([
  ['branch', 'slipway', 'release branch slipway/main beside the branch slipway'],
  ['tag', 'fresh', 'tag fresh/v1.0.0 beside the tag fresh'],
])('a %s whose name is in the way is refused before any write', async (kind, name, message) => {
  const world = await workspace({ core: {} });
  world.repo.git(kind, name, 'main');
  world.commit('feat: arrive', { 'packages/fresh/package.json': '{ "name": "fresh", "version": "1.0.0" }' });
  const { code, log, writes } = await world.attempt();
  expect([code, writes]).toEqual([1, []]);
  expect(log).toContain(message);

  world.repo.git(kind, '-d', name);
  await world.run();
  expect(world.pr.title).toBe('chore(release): fresh 1.0.0');
});

test('a wrong input fails the run before it finishes a release', async () => {
  const world = await single();
  world.commit('feat: add streams');
  await world.land();
  for (const [inputs, message] of [
    [{ mode: 'relaese' }, /"relaese".*"release"/],
    [{ token: '' }, /`token` input is empty/],
    [{ 'config-file': 'missing.toml' }, /no config file missing.toml/],
    [{ config: 'brnaches = []' }, /config input.*"branches"/],
    [{ bump: 'minor', packages: 'wigdet' }, /"wigdet".*"widget"/],
    [{ prerelease: 'true' }, /"true" cannot name a pre-release/],
    [{ mode: 'release', from: 'v9.9.9' }, /not a release that Slipway made/],
  ] as const) {
    const { code, log, writes } = await world.attempt({ inputs });
    expect([code, writes]).toEqual([1, []]);
    expect(log).toMatch(message);
  }
});

test('inputs left over from another action cut nothing, and are pointed out', async () => {
  const world = await single();
  world.commit('feat: add streams');
  const { log } = await world.run({ inputs: { prerelease: 'false', 'bump-minor-pre-major': 'true' } });
  expect([world.repo.tags(), world.proposedVersion()]).toEqual([['v1.2.0'], '1.3.0']);
  expect(log).toMatch(/::warning.*`bump-minor-pre-major` input does nothing/);
});

test('the `config` input is laid over the chosen file, key by key', async () => {
  const toml = '[defaults]\ntag = "r{version}"\nchangelog = "NEWS.md"';
  const world = await single('1.2.0', { 'ci/release.toml': toml, 'slipway.toml': 'not = "read"' });
  const inputs = { 'config-file': './ci/release.toml', config: 'defaults.tag = "v{version}"' };
  world.commit('fix: close the socket');
  const { releases, files } = await world.plan({ inputs });
  expect(releases[0].tag).toBe('v1.2.1');
  expect(files).toContainEqual({ path: 'NEWS.md', action: expect.any(String) });
});
