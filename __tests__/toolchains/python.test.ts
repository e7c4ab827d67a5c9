// Needs .ci/install-python-tools.sh. Every dependency here is local, so neither tool needs the network.
import { delimiter, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workbench } from '../support/workbench.js';

const ENV = {
  PATH: resolve('.ci/tools/python/bin') + delimiter + process.env.PATH,
  UV_OFFLINE: '1',
  POETRY_VIRTUALENVS_CREATE: 'false',
  POETRY_KEYRING_ENABLED: 'false',
};

test.each([
  { tool: 'uv', fixture: 'uv-workspace', check: 'uv lock --check', roots: ['.', 'examples/hello'] },
  { tool: 'poetry', fixture: 'poetry', check: 'poetry check --lock', roots: ['client', 'server', 'deploy'] },
])('the lockfiles are those that $tool would write', ({ tool, fixture, check, roots }) => {
  const bench = workbench(`python/${fixture}`, ENV);
  const relock = () => {
    for (const root of roots) {
      bench.remove(`${root}/${tool}.lock`);
      bench.run(root, `${tool} lock`);
    }
  };
  relock();
  expect(bench.preview().commands).toEqual([]);
  const { edited } = bench.release();
  expect(Object.keys(edited).filter((path) => path.endsWith('.lock'))).toHaveLength(roots.length);
  const released = bench.read();

  for (const root of roots) bench.run(root, check);
  relock();
  expect(bench.read()).toEqual(released);
});

test('the content hash holds for text beyond ASCII', () => {
  const bench = workbench('python/poetry', ENV);
  const source =
    '\n[[tool.poetry.source]]\nname = "dépôt-🐍"\nurl = "https://registry.example.com"\npriority = "explicit"\n';
  bench.write({ 'client/pyproject.toml': bench.read()['client/pyproject.toml'] + source });
  bench.run('client', 'poetry lock');
  expect(bench.preview().commands).toEqual([]);
  bench.release();
  bench.run('client', 'poetry check --lock');
});

test('a content hash that cannot be reproduced is left to Poetry', () => {
  const bench = workbench('python/poetry', ENV);
  bench.write({ 'client/poetry.lock': bench.read()['client/poetry.lock'].replace(/(?<=content-hash = ")\w+/, '0') });
  const { commands } = bench.preview();
  expect(commands).toEqual([{ cwd: 'client', argv: ['poetry', 'lock'] }]);
  expect(bench.attempt('client', 'poetry check --lock').status).toBe(1);

  bench.release();
  bench.run('client', 'poetry check --lock');
});
