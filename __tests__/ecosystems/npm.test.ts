import { expect, test } from 'vitest';
import { accepts } from '../../src/ecosystems/edits.js';
import { bump } from '../support/files.js';

const json = JSON.stringify;
const release = (dependencies, files = {}, version = '2.0.0') =>
  bump(
    {
      'package.json': json({ private: true, workspaces: ['*'] }),
      'core/package.json': json({ name: 'core', version: '1.0.0' }),
      'app/package.json': json({ name: 'app', version: '1.0.0', dependencies }),
      ...files,
    },
    { core: version, app: '1.0.1' },
  );
const appOf = ({ manifests }) => manifests.find(({ name }) => name === 'app');

test.each([
  ['workspace:*', [false, false, false]],
  ['workspace:../core', [false, false, false]],
  ['workspace:~', [true, false, false]],
  ['workspace:^', [true, true, false]],
  ['workspace:core@^', [true, true, false]],
  ['npm:core@~1.0.0', [true, false, false]],
  ['*', [true, true, true]],
  ['link:../core', [true, true, true]],
])('%s accepts a patch, a minor and a major: %j', (range, expected) => {
  const app = appOf(release({ core: range }));
  const verdict = (version) => accepts(app, app.dependencies[0], { previous: '1.0.0', version });
  expect(['1.0.1', '1.1.0', '2.0.0'].map(verdict)).toEqual(expected);
});

test.each(['latest', '^0.5.0', 'github:acme/core', 'npm:other@^1.0.0', 'catalog:missing', 'file:../core.tgz'])(
  '%s is not the workspace’s package',
  (range) => expect(appOf(release({ core: range })).dependencies).toEqual([]),
);

test.each([
  ['yarn.lock', '# yarn lockfile v1\n\n\ncore@^0.9.0 || 1, core@^1.0.0:\n  version "1.0.0"\n'],
  ['pnpm-lock.yaml', 'importers:\n  app:\n    dependencies:\n      core: { specifier: ^1.0.0, version: 1.0.0 }\n'],
  ['bun.lock', json({ packages: { core: ['core@workspace:core'], 'app/core': ['core@1.0.0'] } })],
  ['package-lock.json', json({ packages: { 'app/node_modules/core': { version: '1.0.0' } } })],
  ['deno.lock', json({ specifiers: { 'npm:core@1': '1.0.0' } })],
])('a range that %s takes from a registry stays', (lockfile, text) => {
  const { edited } = release({ core: '^1.0.0' }, { [lockfile]: text });
  expect(Object.keys(edited).sort()).toEqual(['app/package.json', 'core/package.json']);
  expect(edited['app/package.json']).toContain('"^1.0.0"');
});

test('a catalog entry that still holds stays', () => {
  const files = { 'pnpm-workspace.yaml': 'catalog:\n  core: ^1.0.0\n' };
  expect(release({ core: 'catalog:' }, files, '1.1.0').edited['pnpm-workspace.yaml']).toBeUndefined();
  expect(release({ core: 'catalog:' }, files).edited['pnpm-workspace.yaml']).toContain('^2.0.0');
});

const yarnLock = (...entries) => `__metadata:\n  version: 8\n\n${entries.join('\n\n')}\n`;
const member = (name, ...others) =>
  `"${[...others, `${name}@workspace:${name}`].join(', ')}":\n  resolution: "${name}@workspace:${name}"`;

test('a yarn.lock entry moves to where its new heading sorts', () => {
  const download = '"core@npm:^1.5.0-rc.1":\n  resolution: "core@npm:1.5.0-rc.1"';
  const before = yarnLock(member('app'), member('core', 'core@npm:^1.0.0'), download);
  expect(release({ core: '^1.0.0' }, { 'yarn.lock': before }).edited['yarn.lock']).toBe(
    yarnLock(member('app'), download, member('core', 'core@npm:^2.0.0')),
  );
});

test.each([
  ['bun.lockb', '', '^1.0.0', /binary lockfile/],
  ['yarn.lock', yarnLock(member('app')), 'file:../core', /checksum/],
  [
    'yarn.lock',
    yarnLock(member('core', 'core@npm:^1.0.0'), '"x@npm:1":\n  dependencies:\n    core: "npm:^1.0.0"'),
    '*',
    /needs core@\^1\.0\.0/,
  ],
  [
    'package-lock.json',
    json({
      packages: {
        'node_modules/core': { resolved: 'core', link: true },
        'node_modules/x': { peerDependencies: { core: '^1.0.0' } },
      },
    }),
    '*',
    /needs core@\^1\.0\.0/,
  ],
])('%s going stale is a warning (%#)', (file, text, range, message) => {
  const { warnings } = release({ core: range }, { [file]: text });
  expect(warnings).toEqual([{ message: expect.stringMatching(message), at: { file } }]);
});
