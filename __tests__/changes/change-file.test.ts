import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isChangeFile, parseChangeFile } from '../../src/changes/change-file.js';
import { changeTypes } from '../../src/changes/types.js';
import { collecting, describe } from '../../src/errors.js';
import { hostile, seeded } from '../notes/samples.js';

const parse = (text) => parseChangeFile('.changeset/a.md', text, changeTypes({ removal: { bump: 'major' } }));
const errorsIn = (text) => {
  const notices = [];
  collecting(notices, () => parse(text));
  return notices.map(describe);
};

test.each([
  ['.changeset/brave-owls.md', true],
  ['.changeset/ReadMe.md', false],
  ['.changeset/AGENTS.md', false],
  ['.changeset/.draft.md', false],
  ['.changeset/config.json', false],
  ['.changeset/pre/old.md', false],
  ['docs/.changeset/a.md', false],
])('is %s a change file', (path, expected) => {
  expect(isChangeFile(path)).toBe(expected);
});

test.each([
  ['MAJOR', { type: 'other', bump: 'major', breaking: true }],
  ['"none"', { bump: 'none', breaking: false }],
  ['Fix # a comment', { type: 'fix' }],
  ['removal', { type: 'removal', breaking: true }],
  ['{ bump: minor, type: fix }', { type: 'fix', bump: 'minor' }],
  ['\n  version: 1.10', { releaseAs: '1.10', bump: 'none' }],
  ['{ caused_by: [a, "@acme/b"] }', { causedBy: ['a', '@acme/b'], bump: 'patch' }],
  ['{ bump: none, caused_by: a }', { causedBy: ['a'], bump: 'none' }],
])('core: %s', (value, change) => {
  expect(parse(`---\ncore: ${value}\n---\nText`)).toMatchObject([{ id: 'core', line: 2, change }]);
});

test('the description is split, and its credits are lifted', () => {
  const text =
    '\n---\n"@acme/a": minor\n__proto__: patch\n---\n\npr: #12\nOne\ntwo.\n\nFixes #3\n\n---\n\nauthor: @dev\ncommit: ABCDEF1';
  const change = {
    summary: 'One\ntwo.',
    details: 'Fixes #3\n\n---',
    pullRequest: 12,
    commit: 'abcdef1',
    author: { login: 'dev' },
    issues: [3],
  };
  expect(parse(text.replaceAll('\n', '\r\n'))).toMatchObject([
    { id: '@acme/a', line: 3, change },
    { id: '__proto__', line: 4, change },
  ]);
});

test('empty front matter releases nothing', () => {
  expect(parse('---\n---\n')).toEqual([]);
});

test.each([
  ['', /a\.md:1: A change file starts/],
  ['---\na: minor\n', /a\.md:1: A change file starts/],
  ['---\na: minor\nb: mnior\n---', /a\.md:3: "mnior" is not a bump.*"minor"/],
  ['---\na:\n---', /a\.md:2: The bump or change type is missing/],
  ['---\na:minor\n---', /a\.md:2: .*space after the colon/],
  ['---\n@acme/a: minor\n---', /a\.md:2: .*quotes/],
  ['---\na:\n  bumps: minor\n---', /a\.md:3: .*"bump"/],
  ['---\na: [minor]\n---', /a\.md:2: Expected one word/],
  ['---\na: {}\n---', /a\.md:2: This change is empty/],
  ['---\na: major\n"a": patch\n---', /a\.md:3: "a" is named twice/],
  ['---\na: "minor\n---', /not valid YAML/],
])('%j is refused', (text, message) => {
  expect(errorsIn(text)).toEqual([expect.stringMatching(message)]);
});

test('any file is read, or refused by name', () => {
  const property = fc.property(hostile, hostile, (front, body) => {
    for (const error of errorsIn(`---\n${front}\n---\n${body}`)) expect(error).toMatch(/^\.changeset\/a\.md/);
  });
  fc.assert(property, seeded);
});
