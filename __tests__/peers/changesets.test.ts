import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { changeFile, json, World } from '../support/world.js';

const PRE = '.changeset/pre.json';

function using(config, members, { cli = '^2.29.0', files = {} } = {}) {
  const manifests = Object.entries<object>(members).map(([name, rest]) => ({ name, version: '1.0.0', ...rest }));
  return World.create({
    files: {
      '.changeset/config.json': json(config),
      'package.json': json({
        name: 'root',
        version: '9.0.0',
        workspaces: ['packages/*'],
        devDependencies: { '@changesets/cli': cli },
      }),
      ...Object.fromEntries(manifests.map((manifest) => [`packages/${manifest.name}/package.json`, json(manifest)])),
      ...files,
    },
  });
}

test('a whole cycle keeps its tags, title, changelog and outputs, and commits release nothing', async () => {
  const w = await using(
    { changelog: './our-changelog.js' },
    { a: { version: '0.3.0' }, b: {} },
    { files: { 'packages/a/jsr.json': json({ name: '@x/a', version: '0.3.0' }) } },
  );
  w.commit('feat: not a release', 'packages/b');
  w.commit('docs: note', changeFile('one', 'a: major', 'Streams can be paused.'));
  const opened = await w.run();
  expect(opened.log).toMatch(/::warning.*our-changelog\.js is not run/);
  expect(opened.outputs).toMatchObject({
    hasChangesets: 'true',
    'has-changesets': 'true',
    pullRequestNumber: `${w.pr.number}`,
    published: 'false',
  });
  expect(w.pr.title).toBe('Version Packages');
  expect(w.proposed('packages/a/CHANGELOG.md')).toMatch(
    /^# a\n\n## 1\.0\.0\n\n### Major Changes\n\n- .*Streams can be paused\.\n$/,
  );
  expect(w.proposed('packages/a/jsr.json')).toContain('1.0.0');
  w.hub.merge(w.pr);
  expect((await w.run()).outputs).toMatchObject({ tags: '{"a":"a@1.0.0"}', hasChangesets: 'false' });
});

const OUT_OF_RANGE = {
  ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: { onlyUpdatePeerDependentsWhenOutOfRange: true },
};
const peer = { a: {}, b: { peerDependencies: { a: '^1.0.0' } } };

test.each<[string, object, object, string, object, string?]>([
  [
    'fixed',
    { fixed: [['a', 'b*']] },
    { a: {}, b: { version: '2.0.0' }, c: {} },
    'a: minor',
    { a: '2.1.0', b: '2.1.0' },
  ],
  [
    'linked',
    { linked: [['*', '!c']] },
    { a: {}, b: { version: '2.0.0' }, c: { version: '5.0.0' } },
    'a: minor',
    { a: '2.1.0' },
  ],
  ['ignore', { ignore: ['b'] }, { a: {}, b: { dependencies: { a: '1.0.0' } } }, 'a: patch', { a: '1.0.1' }],
  ['0.0.0', {}, { a: { version: '0.0.0' } }, 'a: patch', { a: '0.0.1' }],
  ['a package named like test data', {}, { examples: {} }, 'examples: patch', { examples: '1.0.1' }],
  ['peers in version 2', {}, peer, 'a: minor', { a: '1.1.0', b: '2.0.0' }],
  ['peers that are spared', OUT_OF_RANGE, peer, 'a: minor', { a: '1.1.0' }],
  ['peers in version 3', {}, peer, 'a: major', { a: '2.0.0', b: '1.0.1' }, '^3.0.0'],
  [
    'private packages in version 2',
    {},
    { a: {}, b: { private: true, dependencies: { a: '1.0.0' } } },
    'a: patch',
    { a: '1.0.1', b: '1.0.1' },
  ],
  [
    'private packages in version 3',
    {},
    { a: {}, b: { private: true, dependencies: { a: '1.0.0' } } },
    'a: patch',
    { a: '1.0.1' },
    '3.0.1',
  ],
  [
    'the workspace protocol only',
    { bumpVersionsWithWorkspaceProtocolOnly: true },
    { a: {}, b: { dependencies: { a: '1.0.0' } }, c: { dependencies: { a: 'workspace:*' } } },
    'a: patch',
    { a: '1.0.1', c: '1.0.1' },
  ],
])('the versions with %s', async (_, config, members, front, versions, cli) => {
  const w = await using(config, members, { cli });
  w.commit('add', changeFile('one', front, 'Text.'));
  const plan = await w.plan();
  expect(plan.versions).toEqual(versions);
  for (const { id, tag } of plan.releases) expect(tag).toBe(members[id].private ? null : `${id}@${versions[id]}`);
});

test.each([
  ['its own catalog', 'catalog:new', {}, '1.0.1'],
  ['another catalog', 'catalog:', {}, '2.0.0'],
  ['the folder of used change files', 'latest', { '.changeset/pre/old.md': '---\n---\n' }, '1.0.1'],
])('the generation is read from %s', async (_, cli, files, dependent) => {
  const catalogs = 'catalog: { "@changesets/cli": ^2.29.0 }\ncatalogs: { new: { "@changesets/cli": ^3.0.0 } }\n';
  const w = await using({}, peer, { cli, files: { 'pnpm-workspace.yaml': catalogs, ...files } });
  w.commit('add', changeFile('one', 'a: major', 'Text.'));
  expect((await w.plan()).versions).toEqual({ a: '2.0.0', b: dependent });
});

test.each([
  ['patch', '^1.0.1'],
  ['minor', '^1.0.0'],
])(
  'with updateInternalDependencies at %s, a range that holds becomes %s',
  async (updateInternalDependencies, range) => {
    const w = await using({ updateInternalDependencies }, { a: {}, b: { devDependencies: { a: '^1.0.0' } } });
    w.commit('add', changeFile('one', 'a: patch\nb: patch', 'Text.'));
    await w.run();
    expect(JSON.parse(w.proposed('packages/b/package.json')).devDependencies.a).toBe(range);
  },
);

test('ignored members, and what lies inside them, may share a name', async () => {
  const twin = json({ name: 'app', version: '0.0.1' });
  const paths = ['one', 'two', 'examples', 'examples/x', 'examples/y'].map((folder) => [
    `packages/${folder}/package.json`,
    twin,
  ]);
  const inner = ['x', 'y'].map((folder) => [
    `packages/fixtures/${folder}/package.json`,
    json({ name: 'inner', version: '1.0.0' }),
  ]);
  const w = await using(
    { ignore: ['app', 'fixtures'] },
    { a: {}, fixtures: {} },
    { files: Object.fromEntries([...paths, ...inner]) },
  );
  w.commit('add', changeFile('one', 'a: patch', 'Text.'));
  expect((await w.plan()).versions).toEqual({ a: '1.0.1' });
});

describe('pre.json', () => {
  test.each([
    ['version 2', { changesets: [] }],
    ['version 3', {}],
  ])('of %s counts from 0, and its exit tells everything again', async (_, state) => {
    const w = await using({}, { a: {} }, { files: { [PRE]: json({ mode: 'pre', tag: 'next', ...state }) } });
    w.commit('add', changeFile('one', 'a: minor', 'First.'));
    await w.run();
    expect([w.pr.title, w.proposedVersion('packages/a')]).toEqual(['Version Packages (next)', '1.1.0-next.0']);
    if ('changesets' in state) expect(w.proposed(PRE)).toBe(json({ mode: 'pre', tag: 'next', changesets: ['one'] }));
    else
      expect([w.proposed('.changeset/one.md'), w.proposed('.changeset/pre/one.md')]).toEqual([
        undefined,
        expect.stringContaining('First.'),
      ]);
    w.hub.merge(w.pr);
    await w.run();
    expect(w.hub.openPulls).toEqual([]);

    w.commit('add', changeFile('two', 'a: patch', 'Second.'));
    await w.land();
    await w.run();
    expect(w.releasesOf('a@1.1.0-next.1')[0].body).not.toContain('First.');

    w.commit('exit', { [PRE]: w.repo.read('main', PRE).replace('"pre"', '"exit"') });
    await w.land();
    await w.run();
    expect(w.releasesOf('a@1.1.0')[0].body).toMatch(/First\..*Second\./s);
    expect(w.repo.git('ls-tree', '-r', '--name-only', 'main', '.changeset')).toBe('.changeset/config.json');
  });
});

test('its scripts, title and commit message are used, and its open pull request is closed', async () => {
  const w = await using(
    {},
    { a: {} },
    {
      files: {
        'stamp.cjs':
          "require('fs').writeFileSync('stamp.txt', require('dep') + require('./packages/a/package.json').version)",
      },
    },
  );
  w.commit('add', changeFile('one', 'a: patch', 'Text.'));
  w.repo.git('branch', 'changeset-release/main', 'main');
  w.commit('Version Packages', '.', { branch: 'changeset-release/main' });
  const theirs = w.hub.addPull({ head: 'changeset-release/main', title: 'Version Packages' });

  const job = {
    checkout: 'shallow' as const,
    inputs: {
      version: 'npx --offline changeset version && node stamp.cjs',
      'publish-script':
        'test -z "$INPUT_TOKEN" && printf "success packages published successfully:\\n  a@1.0.1\\n  \\n"',
      title: 'Ship it',
      'commit-message': 'ci: release',
    },
    prepare(workspace) {
      mkdirSync(join(workspace, 'node_modules'));
      writeFileSync(join(workspace, 'node_modules/dep.js'), "module.exports = 'v'");
    },
  };
  expect((await w.run(job)).outputs.published).toBe('false');
  expect([
    theirs.state,
    w.pr.title,
    w.repo.git('log', '-1', '--format=%s', w.pr.head),
    w.proposed('stamp.txt'),
  ]).toEqual(['closed', 'Ship it', 'ci: release', 'v1.0.1']);
  w.hub.merge(w.pr);
  const published = '[{"name":"a","version":"1.0.1"}]';
  expect((await w.run(job)).outputs).toMatchObject({
    published: 'true',
    publishedPackages: published,
    'published-packages': published,
  });
});
