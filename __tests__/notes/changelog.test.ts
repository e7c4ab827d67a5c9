import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSection, updateChangelog } from '../../src/notes/changelog.js';
import { compileTemplate } from '../../src/notes/template.js';
import { entry, hostile, notesOf, offline, seeded, style, usual } from './samples.js';

const fixtures = fileURLToPath(new URL('../../fixtures/changelogs/', import.meta.url));
const crlf = (text) => text.replaceAll('\n', '\r\n');

describe.each(readdirSync(fixtures))('%s', (name) => {
  const before = readFileSync(`${fixtures}${name}/in.md`, 'utf8');
  const { text, notes } = updateChangelog(before, usual, style);

  test('gains the release', () => expect(text).toMatchFileSnapshot(`${fixtures}${name}/out.md`));
  test('keeps CRLF', () => expect(updateChangelog(crlf(before), usual, style)).toEqual({ text: crlf(text), notes }));
  test('gains it only once', () => expect(updateChangelog(text, usual, style).text).toBe(text));
  test('gives it back', () => expect(readSection(text, '1.3.0')).toBe(notes));
});

test.each([
  ['conventional', '# Changelog\n\n## 1.3.0 (2026-01-31)\n\n### Bug Fixes\n\n* mend\n'],
  ['keep-a-changelog', '# Changelog\n\n## Unreleased\n\n## 1.3.0 - 2026-01-31\n\n### Fixed\n\n- mend\n'],
  ['changesets', '# widget\n\n## 1.3.0\n\n### Patch Changes\n\n- mend\n'],
])('a new %s file, whose format is known again', (format, expected) => {
  const notes = notesOf([entry('fix', 'mend')]);
  expect(updateChangelog(undefined, notes, { ...offline, format }).text).toBe(expected);
  const next = updateChangelog(expected, { ...notes, version: '1.3.1' }, offline).text;
  expect(next).toContain(expected.slice(expected.indexOf('## 1.3.0')).replace('1.3.0', '1.3.1'));
});

test.each([
  ['## v1.2.0', '## v1.3.0'],
  ['# Version 1.2.0 (2020-01-01)', '# Version 1.3.0 (2026-01-31)'],
  ['## 2020-01-01, Version 1.2.0', '## 2026-01-31, Version 1.3.0'],
  ['### widget@1.2.0 / 2020-01-01 [YANKED]', '### widget@1.3.0 / 2026-01-31'],
  ['## 1.2 "Otter"', '## 1.3.0'],
  ['## 1.2.0 (March 3, 2020)', '## 1.3.0 (January 31, 2026)'],
  ['## 1.2.0 - 3rd Mar 2020', '## 1.3.0 - 31 Jan 2026'],
])('after %s comes %s', (before, after) => {
  expect(updateChangelog(`${before}\n\n- old`, usual, offline).text.split('\n')[0]).toBe(after);
});

test('a rejected section gives way, and keeps what people wrote', () => {
  const old = '## [1.2.0] - 2020-01-01\n\n### Added\n\n- Old\n\n[1.2.0]: https://example.com\n';
  const rejected = notesOf([usual.entries[0], entry('perf', 'since reverted', { commit: 'ccccccc' })], {
    version: '1.2.1',
  });
  const before = `# Changelog\n\n## Unreleased\n\n### Fixed\n\n- By hand\n\n${old}`;
  const { text } = updateChangelog(updateChangelog(before, rejected, style).text, usual, style, '1.2.1');
  expect(text).toBe(updateChangelog(before, usual, style).text);
});

test('notes stand alone', () => {
  const text =
    '## [1.1.0]\n\n- See [#1] and [the guide][Guide]\n\n## 1.1.0-rc.1\n\n[1.1.0]: a\n[#1]: b\n[#2]: c\n[guide]: d\n';
  expect(readSection(text, '1.1.0')).toBe('- See [#1] and [the guide][Guide]\n\n[#1]: b\n[guide]: d');
  expect(readSection(text, '1.0.0')).toBeUndefined();
});

test("a template's headings stay inside the section", async () => {
  const template = await compileTemplate(
    't.hbs',
    '# {{version}} is out\n\n{{#each changes}}\n- {{summary}}\n{{/each}}',
  );
  expect(updateChangelog('## 1.2.0\n', usual, { ...style, template }).notes).toBe(
    '### 1.3.0 is out\n\n- close the socket\n- add streams',
  );
});

test('any changelog only gains lines', () => {
  const property = fc.property(fc.array(hostile, { maxLength: 4 }), (parts) => {
    const before = parts.join('\n## ');
    fc.pre(before.trim() !== '' && !/Unreleased[\s\S]*1\.3\.0|1\.3\.0[\s\S]*Unreleased/.test(before));
    const { text, notes } = updateChangelog(before, usual, style);
    const after = text.split(/\r?\n/);
    let at = 0;
    for (const line of before.split(/\r?\n/)) {
      at = after.indexOf(line, at) + 1;
      expect(at).toBeGreaterThan(0);
    }
    expect(notes).toContain('add streams');
    expect(readSection(text, '1.3.0')).toBe(notes);
  });
  fc.assert(property, seeded);
});

test('no entry can end its section or swallow the next', () => {
  const property = fc.property(hostile, hostile, fc.boolean(), (summary, details, fromFile) => {
    const rest = fromFile ? { file: 'a.md', details } : { breaking: true, breakingNotes: [details] };
    const { text, notes } = updateChangelog(
      '## 1.2.0\n\n- old\n',
      notesOf([entry('feat', summary, rest), entry('fix', 'last')]),
      style,
    );
    expect(notes).toContain('- last');
    expect(readSection(text, '1.2.0')).toBe('- old');
  });
  fc.assert(property, seeded);
});
