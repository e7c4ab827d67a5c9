import { expect, test } from 'vitest';
import { go } from '../../src/ecosystems/go/index.js';
import { bump, readTree } from '../support/files.js';

const rootModule = (name) => bump({ 'go.mod': `module ${name} // ours` }, {}).manifests[0];

test.each([
  ['example.com/widget', 'widget'],
  ['"example.com/widget/v12"', 'widget'],
  ['gopkg.in/widget.v3', 'widget'],
  ['(\n\texample.com/widget\n)', 'widget'],
])('the root module %j has the id %s', (name, id) => expect(rootModule(name).id).toBe(id));

test.each([
  ['example.com/widget', '0.1.0'],
  ['example.com/widget', '1.9.0-rc.1'],
  ['example.com/widget/v2', '2.0.0'],
  ['gopkg.in/widget.v1', '1.4.0'],
])('%s may be released at %s', (name, version) => expect(go.refuse(rootModule(name), version)).toBeUndefined());

test.each([
  ['example.com/widget', '2.0.0', 'named example.com/widget/v2,'],
  ['example.com/widget/v2', '3.0.0-rc.1', 'named example.com/widget/v3,'],
  ['example.com/widget/v2', '0.1.0', 'choose a 2.x version'],
  ['gopkg.in/widget.v1', '2.0.0', 'named gopkg.in/widget.v2,'],
  ['example.com/widget', '1.2.0+build', 'without build metadata'],
])('%s may not be released at %s', (name, version, remedy) =>
  expect(go.refuse(rootModule(name), version)).toContain(remedy),
);

test('a released module whose requirement cannot move warns', () => {
  const texts = readTree('fixtures/ecosystems/go/workspace/in');
  expect(bump(texts, { api: '1.3.0' }).warnings).toEqual([]);
  expect(bump(texts, { api: '1.3.0', client: '0.5.0' }).warnings).toEqual([
    { message: expect.stringContaining('api stays at v1.2.0'), at: { file: 'client/go.mod' } },
  ]);
});

test('a replace of one version does not cover the next', () => {
  const texts = {
    'go.mod': 'module example.com/a\nrequire example.com/b v1.0.0\nreplace example.com/b v1.0.0 => ./b\n',
    'b/go.mod': 'module example.com/b\n',
  };
  expect(bump(texts, { b: '1.1.0' }).edited).toEqual({});
});
