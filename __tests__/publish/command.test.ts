import { expect, test } from 'vitest';
import { json, World } from '../support/world.js';
import { fakeTool, land, OFFLINE, publishing, SECRET, standIn } from './stand-in.js';

const SHIP = `upload(env.SLIPWAY_PACKAGE, env.SLIPWAY_VERSION, env.STORE_KEY, { npm: env.NPM_TOKEN, forge: env.INPUT_TOKEN });`;

async function setUp(settings: string, more = '') {
  const world = await World.create({
    files: { 'version.txt': '1.2.0\n', ...publishing(settings, more) },
    tags: ['v1.2.0'],
  });
  const registry = await standIn();
  await land(world);
  return {
    world,
    registry,
    env: { ...fakeTool(world, registry, 'ship', SHIP), STORE_KEY: SECRET, NPM_TOKEN: 'not-for-it' },
  };
}

test('a command is run until it succeeds and never again, with its own credentials alone', async () => {
  const hook = `[hooks]\nbefore_publish = ['test -z "$STORE_KEY"']`;
  const { world, registry, env } = await setUp('{ command = ["ship"], credentials = ["STORE_KEY"] }', hook);
  expect((await world.attempt({ env: { ...env, STORE_KEY: '' } })).log).toContain('needs STORE_KEY');
  await world.run({ env });
  expect((await world.run({ env })).writes).toEqual([]);
  expect(registry.uploads).toEqual([{ name: 'widget', version: '1.2.1', token: SECRET, details: { npm: '' } }]);
});

test('a job that only publishes says why it cannot', async () => {
  const { world, registry, env } = await setUp('{ command = ["ship"] }');
  expect((await world.run({ env, inputs: { mode: 'publish' } })).log).toMatch(/::warning.*1\.2\.1 is not tagged yet/);

  const config = 'defaults.publish = false';
  await world.run({ inputs: { mode: 'release' } });
  world.commit('fix: mend more');
  await world.land({ inputs: { mode: 'pr', config } });
  await world.run({ inputs: { mode: 'release' } });
  const { log } = await world.run({ env, inputs: { mode: 'publish', from: 'v1.2.2' } });
  expect(log).toMatch(/::warning.*`publish` was off for all of v1\.2\.2/);
  expect(registry.versions).toEqual([]);
});

test('a command waits for the Release that is to record it, and so runs once', async () => {
  const { world, registry, env } = await setUp('{ command = ["ship"], credentials = ["STORE_KEY"] }');
  world.hub.fault = ({ method, path }) => method === 'POST' && path.endsWith('/releases') && { status: 403, body: {} };
  expect((await world.attempt({ env })).log).toContain('waits for the Release');
  world.hub.fault = () => undefined;
  await world.run({ env });
  expect(registry.versions).toEqual(['widget@1.2.1']);
});

test.each([
  ['{ command = "true", credentials = ["STORE_KEY"] }', '//reader'],
  ['false', 'npm/store/reader'],
])('with publish = %s, every hook sees the same credentials', async (settings, seen) => {
  const hooks = ['after_version', 'after_release', ...(settings === 'false' ? [] : ['before_publish'])];
  const lines = hooks.map((hook) => `${hook} = ['echo "${hook} sees $NPM_TOKEN/$STORE_KEY/$READ_ONLY_KEY"']`);
  const files = { 'version.txt': '1.2.0\n', ...publishing(settings, `[hooks]\n${lines.join('\n')}`) };
  const world = await World.create({ files, tags: ['v1.2.0'] });
  const env = { ...OFFLINE, NPM_TOKEN: 'npm', STORE_KEY: 'store', READ_ONLY_KEY: 'reader' };
  world.commit('fix: a bug');
  const proposed = await world.run({ env });
  world.hub.merge(world.pr);
  const log = proposed.log + (await world.run({ env })).log;
  for (const hook of hooks) expect(log).toContain(`${hook} sees ${seen}`);
});

test('with a check, that alone decides', async () => {
  const { world, registry, env } = await setUp(`{ command = "ship", check = 'test -n "$IS_THERE"' }`);
  await world.run({ env: { ...env, IS_THERE: '1' } });
  expect(registry.versions).toEqual([]);
  await world.run({ env });
  expect(registry.versions).toEqual(['widget@1.2.1']);
});

test('a failure is a failure, though the command says that something else already exists', async () => {
  const { world, env } = await setUp(`{ command = 'echo "$WHAT already exists"; exit 1' }`);
  expect((await world.attempt({ env: { ...env, WHAT: 'Layer' } })).code).toBe(1);
  await world.run({ env: { ...env, WHAT: 'widget 1.2.1' } });
});

test('Go needs only its tag, a private package is skipped, and a gem needs a command', async () => {
  const files = {
    'go/go.mod': 'module example.com/widget/go\n',
    'site/package.json': json({ name: 'site', version: '1.0.0', private: true }),
    'gem/gem.gemspec': 'Gem::Specification.new do |s|\n  s.name = "gem"\n  s.version = "1.0.0"\nend\n',
    ...publishing('true', '[package.site]\n'),
  };
  const world = await World.create({ files, tags: ['go/v1.0.0', 'site/v1.0.0', 'gem/v1.0.0'] });
  await land(world, ['go', 'site', 'gem']);
  const { log } = await world.attempt({ env: OFFLINE });
  expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining('no publisher for ruby')]);

  world.commit('chore: publish no gem', publishing('true', '[package.site]\n[package.gem]\npublish = false\n'));
  await world.run({ env: OFFLINE });
});
