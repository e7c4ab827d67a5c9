// With the proxy off, a version can be had only from the repository, as is true of one that is not yet tagged.
import { expect, test } from 'vitest';
import { workbench } from '../support/workbench.js';

const ENV = { GOPROXY: 'off', GOFLAGS: '', GOTOOLCHAIN: 'local' };
const BUILD = 'go build ./...';
const API = 'example.com/widget/api';

test.each([
  ['replace', ['.', 'client', 'examples/hello']],
  ['vendored', ['.']],
  ['workspace', ['client', 'server']],
])('%s: every module builds after the release', (name, modules) => {
  const bench = workbench(`go/${name}`, ENV);
  for (const module of modules) bench.run(module, BUILD);
  expect(bench.release().edited).not.toEqual({});
  const released = bench.read();

  for (const module of modules) bench.run(module, BUILD);
  expect(bench.read()).toEqual(released);
});

test('a module that is not released must move with the one that it builds', () => {
  const bench = workbench('go/replace', ENV);
  const before = bench.read();
  bench.release({ api: '1.3.0' });
  bench.run('.', BUILD);

  bench.write({ 'go.mod': before['go.mod'] });
  expect(bench.attempt('.', BUILD).output).toContain('updates to go.mod needed');
});

test('go.work alone does not let a requirement move', () => {
  const bench = workbench('go/workspace');
  const requiring = (version) => `module example.com/widget/client\n\ngo 1.21\n\nrequire ${API} ${version}\n`;
  bench.write({
    'go.work': 'go 1.21\n\nuse ./api\nuse ./client\n',
    'client/go.mod': requiring('v1.2.0'),
    [`.proxy/${API}/@v/v1.2.0.mod`]: `module ${API}\n\ngo 1.21\n`,
    [`.proxy/${API}/@v/v1.2.0.info`]: '{"Version":"v1.2.0"}',
  });
  const env = { ...ENV, GOPROXY: `file://${bench.root}/.proxy`, GOSUMDB: 'off', GOMODCACHE: `${bench.root}/.cache` };
  expect(Object.keys(bench.release().edited)).not.toContain('client/go.mod');
  bench.run('client', BUILD, env);
  bench.run('client', 'go list -m all', env);

  bench.write({ 'client/go.mod': requiring('v1.3.0') });
  expect(bench.attempt('client', 'go list -m all', env).output).toMatch(/v1\.3\.0\.mod: no such file/);
});
