import fc from 'fast-check';
import { expect, test } from 'vitest';
import { python } from '../../src/ecosystems/python/index.js';
import { isPythonRange, pythonAccepts, pythonRetarget, toPep440 } from '../../src/ecosystems/python/range.js';
import { bump } from '../support/files.js';

const project = (name, rest = '') => `[project]\nname = "${name}"\nversion = "1.2.0"\n${rest}`;

test.each([
  ['1.3.0', '1.3.0'],
  ['1.3.0-alpha.2', '1.3.0a2'],
  ['1.3.0-beta.1', '1.3.0b1'],
  ['1.3.0-rc.1', '1.3.0rc1'],
  ['1.3.0-dev.4', '1.3.0.dev4'],
  ['1.2.0.post1', '1.2.0.post1'],
  ['1.3.0-next.1', undefined],
  ['1.3.0-beta.1.2', undefined],
  ['1.3.0-1', undefined],
])('%s in PEP 440 is %s', (version, spelled) => {
  expect(toPep440(version)).toBe(spelled);
  const [manifest] = bump({ 'pyproject.toml': project('app') }, {}).manifests;
  expect(python.refuse(manifest, version) === undefined).toBe(spelled !== undefined);
});

test.each([
  ['~=1.2', '1.9.0', true],
  ['~=1.2.0', '1.3.0', false],
  ['==1.2.*', '1.2.7', true],
  ['>=1,<2', '2.0.0-beta.1', false],
  ['>=1,!=1.3.0', '1.3.0', false],
  ['^0.4', '0.5.0', false],
  ['^0.0.3', '0.0.4', false],
  ['~1', '1.5.0', true],
  ['1.2.0', '1.2.1', false],
  ['>=1 <2 || ^3', '3.1.0', true],
  ['*', '9.0.0', true],
  ['@ file:///core', '9.0.0', true],
])('"%s" with %s: %s', (range, version, holds) => expect(pythonAccepts(range, version)).toBe(holds));

test.each([
  ['~=1.2', '2.1.3', '~=2.1'],
  ['== 1.2', '1.2.1', '== 1.2.1'],
  ['==1.2.0', '1.2.0.post1', '==1.2.0.post1'],
  ['>=1.2.0,<1.3.0', '1.3.0', '>=1.3.0,<1.4.0'],
  ['>=1.0, !=1.1.0, <2', '2.0.0', '>=2.0, !=1.1.0, <3'],
  ['^1.2', '2.0.1-rc.1', '^2.0rc1'],
  ['^1 || ^2', '3.0.0', '^1 || ^2 || ^3'],
])('"%s" moved to %s is "%s"', (range, version, moved) => expect(pythonRetarget(range, version)).toBe(moved));

test('a moved range admits the version', () => {
  const numbers = (minLength) => fc.array(fc.nat(3), { minLength, maxLength: 3 }).map((parts) => parts.join('.'));
  const operator = fc.constantFrom('', '^', '~', '==', '===', '~=', '!=', '>= ', '>', '<', '<=');
  const bound = fc.tuple(operator, numbers(1), fc.constantFrom('', '', '.*', 'rc1')).map((parts) => parts.join(''));
  const range = fc.array(bound, { minLength: 1, maxLength: 3 }).map((bounds) => bounds.join(','));
  const suffix = fc.constantFrom('', '', '-beta.1', '.post1', '.dev2');
  fc.assert(
    fc.property(range.filter(isPythonRange), numbers(3), suffix, (range, core, suffix) => {
      const moved = pythonRetarget(range, core + suffix);
      expect([isPythonRange(moved), pythonAccepts(moved, core + suffix)], moved).toEqual([true, true]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('extras count at run time, and dependency groups do not', () => {
  const app = project('app', 'optional-dependencies.all = ["core>=1"]\n[dependency-groups]\nlint = ["Core"]\n');
  const { manifests } = bump({ 'app/pyproject.toml': app, 'core/pyproject.toml': project('core') }, {});
  expect(manifests[0].dependencies).toMatchObject([
    { on: 'core', kind: 'runtime', range: '>=1' },
    { on: 'core', kind: 'dev', range: '' },
  ]);
});

test('a dependency that a lockfile takes from a registry stays', () => {
  const texts = {
    'app/pyproject.toml': project('app', 'dependencies = ["core==1.2.0"]\n'),
    'app/uv.lock':
      '[[package]]\nname = "core"\nversion = "1.2.0"\nsource = { registry = "https://registry.example.com" }',
    'core/pyproject.toml': project('core'),
  };
  expect(Object.keys(bump(texts, { core: '2.0.0' }).edited)).toEqual(['core/pyproject.toml']);
});

test('a specifier in uv.lock follows its range, in uv’s order', () => {
  const lock = (specifier) => `[[package]]\nname = "app"\nsource = { editable = "." }
[package.metadata]\nrequires-dist = [{ name = "core", specifier = "${specifier}" }, { name = "other", specifier = ">=1.2,<2" }]`;
  const texts = {
    'pyproject.toml': project('app', 'dependencies = ["Core <2, >=1.2"]\n[tool.uv.workspace]\nmembers = ["core"]\n'),
    'core/pyproject.toml': project('core'),
    'uv.lock': lock('>=1.2,<2'),
  };
  expect(bump(texts, { core: '2.0.0' }).edited['uv.lock']).toBe(lock('>=2.0,<3'));
});

test('a version that cannot be found warns, unless it comes from the tag', () => {
  const warnings = (source) =>
    bump(
      {
        'pyproject.toml': `[project]\nname = "app"\ndynamic = ["version"]\n[tool.hatch.version]\nsource = "${source}"`,
      },
      { '.': '1.3.0' },
    ).warnings;
  expect(warnings('vcs')).toEqual([]);
  expect(warnings('env')).toMatchObject([
    { message: expect.stringContaining('version_files'), at: { file: 'pyproject.toml' } },
  ]);
});

test("setup.cfg's metadata is read in any letter case", () => {
  const cfg = (version) => `[metadata]\nName = core\nVERSION = ${version}\n`;
  expect(bump({ 'setup.cfg': cfg('1.2.0') }, { '.': '1.3.0' }).edited).toEqual({ 'setup.cfg': cfg('1.3.0') });
});
