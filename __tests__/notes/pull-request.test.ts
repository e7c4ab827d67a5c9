import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPullRequestBody } from '../../src/notes/markers.js';
import { pullRequestBody } from '../../src/notes/pull-request.js';
import { compileTemplate } from '../../src/notes/template.js';
import { entry, hostile, proposalOf, release, seeded, style } from './samples.js';

const limit = 65_536;
const one = proposalOf([release('widget')]);
const bodyOf = (proposal, options = {}) => pullRequestBody(proposal, { limit, style, ...options });
/** As the web editor saves it. */
const write = (body, marker, text) =>
  body
    .replace(
      new RegExp(`(<!-- slipway:${marker} widget -->)[\\s\\S]*?(<!-- /slipway:${marker} -->)`),
      `$1\n${text}\n$2`,
    )
    .replace(/\r?\n/g, '\r\n');
const previousBody = write(write(bodyOf(one), 'header', 'Upgrade soon, @team. </div>\n\nReally.'), 'footer', 'Thanks');
const written = new Map([['widget', { header: 'Upgrade soon, @team. </div>\n\nReally.', footer: 'Thanks' }]]);

test.each([
  ['one release', one],
  [
    'several',
    proposalOf(
      [
        release('@acme/a', [entry('feat', 'a | b', { breaking: true })], { publishes: ['@acme/a'] }),
        release('b', [], { previous: undefined, reasons: ['first release'] }),
      ],
      { draftReleases: true, warnings: ['Mind <this>'], header: 'Top', footer: 'End' },
    ),
  ],
  ['only snapshots', proposalOf([], { snapshots: [{ id: 'lib', version: '1.3.1-SNAPSHOT' }] })],
])('%s', (_, proposal) => {
  expect(bodyOf(proposal)).toMatchSnapshot();
});

test("people's text survives a refresh, and a second one changes nothing", () => {
  const body = bodyOf(one, { previousBody });
  expect(readPullRequestBody(body)).toEqual(written);
  expect(bodyOf(one, { previousBody: body })).toBe(body);
});

test('text for a release that left the pull request waits for it', () => {
  const without = bodyOf(proposalOf([release('other')]), { previousBody });
  expect(bodyOf(one, { previousBody: without })).toBe(bodyOf(one, { previousBody }));
});

test('only a real edit of the notes counts', () => {
  expect(readPullRequestBody(bodyOf(one).replaceAll('\n', ' \r\n')).size).toBe(0);
  expect(readPullRequestBody(write(bodyOf(one), 'notes', 'Gone, @\u200bdev.')).get('widget')).toEqual({
    editedNotes: 'Gone, @dev.',
  });
});

const huge = Array.from({ length: 160 }, (_, i) => entry('fix', `case ${i} ${'long '.repeat(200)}`));
const many = (length) => [...Array.from({ length }, (_, i) => release(`@acme/package-${i}`)), release('widget')];

test.each([
  ['160 huge entries', [release('widget', huge), release('small')], /case 0 [\s\S]*Shortened[\s\S]*add streams/],
  ['300 releases', many(300), /package-299` \| 1\.2\.0 \| \*\*1\.3\.0\*\* \(minor\) \| fix: close/],
  ['2,000 releases', many(2000), /And \d+ more/],
])('%s fit, with what people wrote, and are no edit', (_, releases, shown) => {
  const body = bodyOf(proposalOf(releases), { previousBody });
  expect(body.length).toBeLessThanOrEqual(limit);
  expect(body).toMatch(shown);
  expect(readPullRequestBody(body)).toEqual(written);
});

test.each([
  '{{table}}\n{{#each releases}}{{tag}} {{header}}{{notes}}{{footer}}{{/each}}',
  '{{#each releases}}{{#each changes}}{{summary}} closes #{{issues.0.number}} {{author.credit}}{{/each}}{{/each}}',
])('the template %j keeps the markers working', async (source) => {
  const body = bodyOf(one, { previousBody, template: await compileTemplate('t.hbs', source) });
  expect(body).toContain('add streams');
  expect(body).not.toMatch(/closes #7|@dev|Merging/);
  expect(readPullRequestBody(body)).toEqual(written);
});

test('no text forges a marker, closes an issue or hides what follows', () => {
  const property = fc.property(hostile, hostile, (text, details) => {
    const entries = [entry('fix', text), entry('fix', text, { file: 'a.md', details })];
    const body = bodyOf(proposalOf([release('widget', entries)], { warnings: [text], header: details }), {
      previousBody,
    });
    expect(readPullRequestBody(body)).toEqual(written);
    expect(body.match(/<!-- \/?slipway:/g)).toHaveLength(7);
    expect(body).not.toMatch(/\bfixes #7/);
  });
  fc.assert(property, seeded);
});
