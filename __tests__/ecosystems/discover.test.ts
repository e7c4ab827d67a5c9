import { expect, test } from 'vitest';
import { discoverManifests } from '../../src/ecosystems/discover.js';
import { bump, filesOf } from '../support/files.js';

const BROKEN = '{ <[: "\n';
const ROOTS = {
  npm: ['package.json', '{ "name": "core", "version": "1.0.0", "workspaces": ["*/*"] }'],
  deno: ['deno.json', '{ "name": "@acme/core", "version": "1.0.0", "workspace": ["*/*"] }'],
  cargo: ['Cargo.toml', '[package]\nname = "core"\nversion = "1.0.0"\n[workspace]\nmembers = ["*/*"]\n'],
  python: ['pyproject.toml', '[project]\nname = "core"\nversion = "1.0.0"\n[tool.uv.workspace]\nmembers = ["*/*"]\n'],
  dart: ['pubspec.yaml', 'name: core\nversion: 1.0.0\nworkspace: ["*/*"]\n'],
  julia: ['Project.toml', 'uuid = "0"\nversion = "1.0.0"\n[workspace]\nprojects = ["tests/bad", "libs/bad"]\n'],
};

test.each(Object.entries(ROOTS))(
  '%s: a broken member is an error, unless it is test data or ignored',
  (_, [file, text]) => {
    const withBroken = (folder) => ({ [file]: text, [`${folder}/bad/${file}`]: BROKEN });
    expect(bump(withBroken('tests'), { '.': '2.0.0' }).edited).toEqual({ [file]: text.replace('1.0.0', '2.0.0') });
    expect(() => bump(withBroken('libs'), {})).toThrow(`libs/bad/${file}:`);

    const found = discoverManifests(filesOf(withBroken('libs')), { include: [], ignore: (path) => path === 'libs' });
    expect(found.filter(({ container }) => !container).map(({ path }) => path)).toEqual(['.']);
  },
);

test('a broken lockfile is a warning among the tests, and an error beside a package', () => {
  const release = (lock) => bump({ 'pubspec.yaml': ROOTS.dart[1], [lock]: `core: ${BROKEN}` }, { '.': '2.0.0' });
  expect(release('test/data/pubspec.lock').warnings).toMatchObject([{ at: { file: 'test/data/pubspec.lock' } }]);
  expect(() => release('pubspec.lock')).toThrow('not valid YAML');
});

test('Python projects that require each other at their own version share it', () => {
  const project = (name, rest = '') => `[project]\nname = "${name}"\ndynamic = ["version"]\n${rest}`;
  const hook =
    '[tool.hatch.metadata.hooks.uv-dynamic-versioning]\ndependencies = ["types=={{ version }}", "free>=1"]\n';
  const texts = {
    'pyproject.toml': project('sdk', hook),
    'free/pyproject.toml': project('free'),
    'types/pyproject.toml': project('types'),
  };
  expect(bump(texts, {}).manifests.map(({ inheritsFrom }) => inheritsFrom)).toEqual(['.', undefined, '.']);
});

test('a suite of tests is no package, and a library for tests is one', () => {
  const folders = ['contract-tests', 'core-test', 'tests-build', 'web_conformance_tests'];
  const crates = folders.map((name) => [`${name}/Cargo.toml`, `[package]\nname = "${name}"\nversion = "1.0.0"\n`]);
  const files = filesOf({ 'Cargo.toml': '[workspace]\nmembers = ["*"]\n', ...Object.fromEntries(crates) });
  const found = discoverManifests(files, { include: [], ignore: () => false });
  expect(found.filter(({ container }) => !container).map(({ path }) => path)).toEqual(['core-test']);
});
