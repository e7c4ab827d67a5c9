// Files as people save them give the same release, and keep every other byte.
import { expect, test } from 'vitest';
import { World } from '../support/world.js';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const VARIANTS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': utf16,
  'big-endian UTF-16 and CRLF': (text) => utf16(text.replaceAll('\n', '\r\n')).swap16(),
  'a legacy code page': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  tabs: (text) => Buffer.from(text.replaceAll('  ', '\t').replaceAll(' = ', '\t=\t').replaceAll(': ', ':\t')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

const MANIFESTS = {
  'npm/package.json': '{\n  "author": "René",\n  "name": "npm",\n  "version": "1.2.0"\n}\n',
  'cargo/Cargo.toml': '# René\n[package]\nname = "cargo"\nversion = "1.2.0"\n',
  'python/pyproject.toml': '# René\n[project]\nname = "python"\nversion = "1.2.0"\n',
  'dart/pubspec.yaml': '# René\nname: dart\nversion: 1.2.0\n',
  'maven/pom.xml':
    '<project>\n  <!-- René -->\n  <artifactId>maven</artifactId>\n  <version>1.2.0</version>\n</project>\n',
  'go/go.mod': '// René\nmodule example.com/widget/go\n',
};
const OLD_NOTES = '## 1.2.0\n\n* Thanks to René\n';
const OTHERS = {
  'slipway.toml': '# René\n[types]\ndocs = { section = "Manual", bump = "minor" }\n',
  '.changeset/one.md': '---\nnpm: minor\n---\n\nFrom a file\n',
  'npm/CHANGELOG.md': `# Changelog\n\n${OLD_NOTES}`,
};

test.each(Object.entries(VARIANTS))('with %s', async (_, save) => {
  const ids = Object.keys(MANIFESTS).map((path) => path.split('/')[0]);
  const files = Object.entries({ ...MANIFESTS, ...OTHERS }).map(([path, text]) => [path, save(text)]);
  const world = await World.create({ files: Object.fromEntries(files), tags: ids.map((id) => `${id}/v1.2.0`) });
  world.commit('docs: explain', Object.fromEntries(ids.map((id) => [`${id}/guide.md`, ''])));

  const merged = await world.land();
  for (const [path, text] of Object.entries(MANIFESTS))
    expect(world.repo.bytes(`${merged}:${path}`), path).toEqual(save(text.replace('1.2.0', '1.3.0')));
  const changelog = world.repo.bytes(`${merged}:npm/CHANGELOG.md`) as Buffer;
  const [start, end] = [save('# Changelog'), save(OLD_NOTES).subarray(3)];
  expect([changelog.subarray(0, start.length), changelog.subarray(-end.length)]).toEqual([start, end]);

  const { outputs } = await world.run();
  expect(Object.values(JSON.parse(outputs.versions))).toEqual(ids.map(() => '1.3.0'));
  for (const text of ['From a file', '### Manual']) expect(outputs['npm--body']).toContain(text);
});

test('text that a legacy code page may not hold is refused, with the file and the remedy', async () => {
  const files = { 'version.txt': '1.2.0', 'CHANGELOG.md': VARIANTS['a legacy code page'](OLD_NOTES) };
  const world = await World.create({ files, tags: ['v1.2.0'] });
  world.commit('fix: ünïcode → here');
  const { log, writes } = await world.attempt();
  expect(writes).toEqual([]);
  expect(log).toMatch(/::error .*file=CHANGELOG\.md.*Save it as UTF-8/);
});

test('a name in other letter case is read, or else reported', async () => {
  const files = { 'cargo.toml': MANIFESTS['cargo/Cargo.toml'], 'tests/POM.xml': '', '.slipway.toml': '' };
  const world = await World.create({ files, tags: ['v1.2.0'] });
  world.commit('docs: describe', { '.changeset/One.MD': '---\nwidget: Minor\n---\n\nFrom a file\n' });
  const { log } = await world.run();
  expect([world.pr.title, world.proposed('.changeset/One.MD')]).toEqual(['chore(release): widget 1.3.0', undefined]);
  expect(log.match(/(?<=^::warning .*::).*/gm)).toEqual([
    '.slipway.toml: This file is not read. The config is slipway.toml.',
    'cargo.toml: This file is not read or updated: letter case counts. Rename it to Cargo.toml.',
  ]);
});
