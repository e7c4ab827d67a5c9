import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeTypes } from '../../src/changes/types.js';
import { escapeCell, escapeText, quiet, seal } from '../../src/notes/markdown.js';
import { releaseBody } from '../../src/notes/release.js';
import { addEntries, renderNotes } from '../../src/notes/render.js';
import { compileTemplate } from '../../src/notes/template.js';
import { entry, notesOf, offline, style, usual } from './samples.js';

test.each([
  ['handle <details> & `<b>`', 'handle &lt;details> & `<b>`'],
  ['*a* __init__ snake_case [x](y) &amp;', '\\*a\\* \\_\\_init\\_\\_ snake_case \\[x\\](y) &amp;amp;'],
  ['see https://example.com/_a_', 'see https://example.com/_a_'],
  ['an odd ` and a \\', 'an odd \\` and a \\\\'],
  ['# one\ntwo', '\\# one two'],
  ['1. first', '1\\. first'],
  ['--force is gone', '--force is gone'],
])('escapeText(%j)', (text, expected) => {
  expect(escapeText(text)).toBe(expected);
});

test('a cell has no bare pipe', () => {
  expect(escapeCell('a | `b|c`')).toBe('a \\| `b\\|c`');
});

test.each([
  ['```js\ncode', '```js\ncode\n```'],
  ['a <!-- b', 'a &lt;!-- b'],
  ['<!-- a -->\\<details> <!-->', '<!-- a -->&lt;details> &lt;!-->'],
  ['<details>\n\nArray<T> </div>', '&lt;details>\n\nArray&lt;T> &lt;/div>'],
  ['<details><summary>a</summary>\n\nb<br> <https://example.com> `<b>` <!-- c --></details>', undefined],
])('seal(%j)', (markdown, expected) => {
  expect(seal(markdown)).toBe(expected ?? markdown);
});

test.each([
  [
    'thanks @dev, `@scope/a`, a@example.com, https://example.com/@b',
    'thanks @·dev, `@scope/a`, a@example.com, https://example.com/@b',
  ],
  ['Fixes: #1, closes [#2](x), resolved a/b#3, fix it', 'Fixes·: #1, closes· [#2](x), resolved· a/b#3, fix it'],
  ['closes https://example.com/a/b/issues/1', 'closes· https://example.com/a/b/issues/1'],
  ['`<!-- /slipway:notes -->`', '`<!--· /slipway:notes -->`'],
  [
    'Release-As: 9.0.0 [skip ci]\nBEGIN_COMMIT_OVERRIDE\n/merge',
    'Release·-As: 9.0.0 [·skip ci]\nBEGIN·_COMMIT_OVERRIDE\n/·merge',
  ],
])('quiet(%j)', (markdown, expected) => {
  expect(quiet(markdown).replaceAll('\u200b', '·')).toBe(expected);
});

const mixed = notesOf(
  [
    entry('refactor', 'drop callbacks', { breaking: true, bump: 'major', commit: 'ccccccc' }),
    entry('feat', 'rename', {
      scope: 'io',
      breaking: true,
      bump: 'major',
      breakingNotes: ['Use start().\nNot <open>.'],
    }),
    entry('other', 'Streams *pause*.', {
      bump: 'minor',
      file: 'a.md',
      details: '```js\npause()\n```',
      packages: ['core'],
    }),
    entry('other', 'Rework the importer', { author: { name: 'Dev', login: 'dev' } }),
    entry('revert', 'the cache', { details: 'Not for users.' }),
  ],
  { dependencies: [{ id: '@acme/core', previous: '1.0.0', version: '2.0.0' }] },
);

test.each(['conventional', 'keep-a-changelog', 'changesets'])('every kind of entry, as %s', (format) => {
  expect(renderNotes(mixed, { ...offline, authors: true, format })).toMatchSnapshot();
});

test('configured sections set the headings and their order', () => {
  const types = changeTypes({ fix: { section: 'Mended' }, feat: { section: 'New' } });
  expect(renderNotes(usual, { ...offline, types }).match(/^#.*/gm)).toEqual(['### Mended', '### New']);
});

test.each([
  ['No notable changes.', '### Bug Fixes\n\n* late (ddddddd)'],
  ['Two crashes are gone.', 'Two crashes are gone.\n\n### Bug Fixes\n\n* late (ddddddd)'],
  [
    '### Fixed\n\n- late (eeeeeee)\n\n### Security\n\n- b',
    '### Fixed\n\n- late (eeeeeee)\n- late (ddddddd)\n\n### Security\n\n- b',
  ],
  ['### Fixed\n\n- Late.', '### Fixed\n\n- Late.'],
])('a late entry joins %j', (markdown, expected) => {
  expect(addEntries(markdown, notesOf([entry('fix', 'late', { commit: 'ddddddd' })]), offline)).toBe(expected);
});

test('a template gets its variables as Markdown', async () => {
  const source =
    '{{previousTag}} {{tag}} {{branch}}\r\n{{#each sections}}{{title}}:{{#each changes}} {{summary}} {{commit.short}} {{pullRequest.number}} {{author.login}}{{/each}}{{/each}}';
  const template = await compileTemplate('t.hbs', source);
  const notes = notesOf([{ ...usual.entries[1], summary: 'a <b> & "c"' }]);
  expect(renderNotes(notes, { ...style, template })).toBe(
    'v1.2.0 v1.3.0 main\nFeatures: a &lt;b> & "c" aaaaaaa 12 dev',
  );
});

test.each([
  ['a\n{{#each}', 2],
  ['a\n\n{{#if a}}{{/each}}', 3],
  ['{{shout version}}', undefined],
])('the broken template %j is named', async (source, line) => {
  const run = async () => (await compileTemplate('t.hbs', source))({});
  await expect(run()).rejects.toMatchObject({ at: { file: 't.hbs', line } });
});

test("a Release's notes give way before its header and footer", () => {
  const parts = {
    header: 'Top',
    notes: `\`\`\`\n${'line\n'.repeat(500)}\`\`\``,
    footer: 'End',
    changelogUrl: 'https://example.com/c',
  };
  const body = releaseBody(parts, 300);
  expect(body.length).toBeLessThanOrEqual(300);
  expect(body).toMatch(/^Top\n\n```\n(line\n)+```\n\n_These notes are shortened.*example.com\/c.*\n\nEnd$/);
  expect(releaseBody({ ...parts, header: 'x'.repeat(400) }, 300).length).toBeLessThanOrEqual(300);
});

test('a template is warned of a misspelt variable, and of none that it has or defines', async () => {
  const warningsOf = async (source) => {
    const warnings = [];
    await compileTemplate('t.hbs', source, warnings);
    return warnings;
  };
  expect(await warningsOf('a\n{{#each chnages}}{{commit.hash}}{{/each}}')).toMatchObject([
    { message: expect.stringContaining('Did you mean "changes"?'), at: { line: 2 } },
    { message: expect.stringContaining('"hash"') },
  ]);

  const documented = readFileSync('docs/notes.md', 'utf8').split('## Templates')[1].match(/^\|.*/gm).join();
  const names = documented.match(/(?<=`)\w+(?=`)/g).map((name) => `{{${name}}}`);
  const own =
    '{{#each changes as |one|}}{{#if (eq one.type "feat")}}{{@index}}{{../tag}}{{issues.[0].url}}{{/if}}{{/each}}';
  expect(await warningsOf(names.join() + own)).toEqual([]);
});
