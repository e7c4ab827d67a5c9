import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cargo } from '../../src/ecosystems/cargo/index.js';
import { bump, readTree } from '../support/files.js';

const crate = (name, version, rest = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;

test.each([
  ['1.2.0', '1.9.0', true],
  ['1.2', '2.0.0', false],
  ['0.4', '0.5.0', false],
  ['0.0.1', '0.0.2', false],
  ['=1.2', '1.2.5', true],
  ['1.2.*', '1.3.0', false],
  ['>= 1.2, < 1.5', '1.4.0', true],
  ['1.2', '1.3.0-rc.1', false],
  ['*', '1.3.0-rc.1', false],
  ['', '1.3.0-rc.1', true],
])('"%s" with %s: %s', (range, version, holds) => expect(cargo.accepts({ range }, version)).toBe(holds));

test.each([
  ['1', '2.1.0', '2'],
  ['^1.2.0', '2.0.0', '^2.0.0'],
  ['= 1.2.0', '1.3.0+lib.4', '= 1.3.0'],
  ['>=1.0,<2', '2.0.0', '>=2.0,<3'],
  ['<2', '1.3.0-rc.1', '<2, >=1.3.0-rc.1'],
  ['1.*', '1.3.0-rc.1', '1.3.0-rc.1'],
  ['', '2.0.0', ''],
])('"%s" moved to %s is "%s"', (range, version, moved) => expect(cargo.retarget({ range }, version)).toBe(moved));

test('a moved range admits the version, and is in Cargo’s grammar', () => {
  const numbers = (minLength) => fc.array(fc.nat(3), { minLength, maxLength: 3 }).map((parts) => parts.join('.'));
  const operator = fc.constantFrom('', '^', '~', '=', '>=', '>= ', '>', '<', '<=');
  const bound = fc.oneof(
    fc.tuple(operator, numbers(1)).map((parts) => parts.join('')),
    fc.constantFrom('1.*', '0.2.*'),
  );
  const range = fc.array(bound, { minLength: 1, maxLength: 2 }).map((bounds) => bounds.join(', '));
  fc.assert(
    fc.property(range, numbers(3), fc.constantFrom('', '-rc.1'), (range, core, suffix) => {
      const moved = cargo.retarget({ range }, core + suffix);
      expect(cargo.accepts({ range: moved }, core + suffix)).toBe(true);
      for (const part of moved.split(', ')) expect(part).toMatch(/^([<>]?=? ?|[~^])\d[\d.*]*(-rc\.1)?$/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('crates that inherit a version name their own workspace', () => {
  const sources = (name) =>
    bump(readTree(`fixtures/ecosystems/cargo/${name}/in`), {}).manifests.flatMap(({ path, inheritsFrom }) =>
      inheritsFrom ? `${path} from ${inheritsFrom}` : [],
    );
  expect(sources('inherited')).toEqual(['crates/app from .', 'crates/engine from .', 'crates/xtask from .']);
  expect(sources('nested')).toEqual(['plugins/auth from plugins']);
});

test('a build dependency counts at run time, and a dev dependency does not', () => {
  const { manifests } = bump(readTree('fixtures/ecosystems/cargo/inherited/in'), {});
  expect(manifests.find(({ name }) => name === 'engine').dependencies).toMatchObject([
    { on: 'crates/macros', name: 'derive', kind: 'runtime', range: '0.4' },
    { on: 'crates/app', kind: 'dev', range: '' },
  ]);
});

test('a breaking release of a crate that is patched into a published one warns', () => {
  const texts = {
    'Cargo.toml': crate('app', '0.1.0', '[patch.crates-io]\ncodec = { path = "codec" }\n'),
    'codec/Cargo.toml': crate('codec', '1.2.0'),
    'Cargo.lock': `version = 4
[[package]]\nname = "codec"\nversion = "1.2.0"
[[package]]\nname = "theirs"\nversion = "1.0.0"\nsource = "registry+https://registry.example.com"\ndependencies = ["codec"]`,
  };
  expect(bump(texts, { codec: '1.3.0' }).warnings).toEqual([]);
  expect(bump(texts, { codec: '2.0.0' }).warnings[0].message).toMatch(/^theirs uses the local codec/);
});

test('a broken manifest is an error with its line', () => {
  expect(() => bump({ 'Cargo.toml': '[package]\nname = app\n' }, {})).toThrow(/^Cargo\.toml:2: This is not valid TOML/);
});

test('a member among the examples is no package, though one called test is', () => {
  const { manifests } = bump(
    {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
      'crates/examples/Cargo.toml': crate('examples', '0.1.0'),
      'crates/test/Cargo.toml': crate('test', '0.1.0'),
    },
    {},
  );
  expect(manifests.filter(({ container }) => !container).map(({ path }) => path)).toEqual(['crates/test']);
});

test('a version in PEP 440 is refused', () => {
  const [manifest] = bump({ 'Cargo.toml': crate('app', '1.0.0') }, {}).manifests;
  expect(cargo.refuse(manifest, '1.0.0.post1')).toMatch(/only SemVer/);
  expect(cargo.refuse(manifest, '1.0.1-rc.1')).toBeUndefined();
});
