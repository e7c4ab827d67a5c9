import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MESSAGE_LIMIT, parseCommits } from '../../src/changes/commits.js';
import { cancelReverts } from '../../src/changes/reverts.js';
import { hostile, seeded } from '../notes/samples.js';

const sha = (name) => name.padEnd(40, '0');
const commit = (name, message, parents = []) => ({
  sha: sha(name),
  parents: parents.map(sha),
  message,
  author: { name: 'Dev', email: 'dev@example.com' },
  date: '2026-01-31',
  files: [`${name}.js`],
});
/** Messages, oldest first, as the commits a, b, c… */
const line = (...messages) =>
  messages.map((message, i) => commit('abcdef'[i], message, i ? ['abcdef'[i - 1]] : [])).reverse();
const originOf = (names, body = '') => new Map(names.map((name) => [sha(name), { number: 12, body, author: 'dev' }]));
const read = (message, options = {}) => parseCommits(line(message), new Map(), options)[0];
const listed = (parsed) => parsed.flatMap(({ changes }) => changes.map(({ type, summary }) => `${type}: ${summary}`));

describe('one message', () => {
  test.each([
    ['Feat(API): add streams', { type: 'feat', scope: 'API', summary: 'add streams', breaking: false }],
    ['refactor(api)!: drop callbacks', { type: 'refactor', breaking: true }],
    ['fix(parse()): call a(b): c', { scope: 'parse()', summary: 'call a(b): c' }],
    [
      'fix: a\r\n\r\nBREAKING-CHANGE: one\r\ntwo #3\r\n\r\nthree\r\nSigned-off-by: x',
      { breakingNotes: ['one\ntwo #3\n\nthree'] },
    ],
    ['fix: a\n\nBREAKING CHANGE:\n\n* one\n* two', { breakingNotes: ['* one\n* two'] }],
    ['fix: a\n\n* check that a BREAKING CHANGE: footer has text', { breaking: false }],
    [
      'fix: a\n\n```\nBREAKING CHANGE: x\nRelease-As: 9.0.0\nfixes #1\n```',
      { breaking: false, releaseAs: undefined, issues: [] },
    ],
    ['fix: a\n\n```\nnever closed\n\nBREAKING CHANGE: x', { breaking: true }],
    [
      'feat: a (#9)\n\n* feat: a\n\nBREAKING CHANGE: one\n\n* a\n* b\n\n* tidy\n\n---------\n\nCo-authored-by: x',
      { pullRequest: 9, summary: 'a', breakingNotes: ['one\n\n* a\n* b'] },
    ],
    [
      'feat: a\n\nwrap(read(1))\nand an open ( bracket\n\nCloses #4, #5',
      { details: 'wrap(read(1))\nand an open ( bracket', issues: [4, 5] },
    ],
    ['fix: #4 and fixes other/repo#5', { issues: [] }],
    ['Go stable\n\nrelease as: 3.0.0', { type: 'other', summary: 'Go stable', releaseAs: '3.0.0' }],
    ['Release-As: 3.0.0', { type: 'other', releaseAs: '3.0.0' }],
    ['Rename\n\nBREAKING CHANGE: x', { type: 'other', breaking: true }],
    ['fix: a\n\nSee merge request acme/widget!12', { pullRequest: 12, details: '' }],
    [':sparkles: Add streams', { type: 'feat', summary: 'Add streams' }],
    ['⚡️ (io): Buffer', { type: 'perf', scope: 'io', summary: 'Buffer' }],
    ['🐛 parser: mend', { type: 'fix', scope: 'parser', summary: 'mend' }],
    ['💥 Drop callbacks', { type: 'feat', breaking: true }],
    ['✨ fix: mend', { type: 'fix', summary: 'mend' }],
    ['Revert "feat: a"', { type: 'revert', summary: 'Revert "feat: a"' }],
  ])('%j', (message, expected) => {
    expect(read(message).changes).toMatchObject([expected]);
  });

  test.each(['', 'wip', 'fix:', 'https://example.com', 'std::move it', 'fixup! feat: a', '🦄 hello'])(
    '%j is skipped',
    (message) => {
      expect(read(message)).toMatchObject({ changes: [], skipped: 'not a conventional commit' });
    },
  );

  test.each([
    ['feat: a\n\nBEGIN_NESTED_COMMIT\nfix: b\nEND_NESTED_COMMIT', {}, ['feat: a', 'fix: b']],
    ['feat: a\n\nSTART_APPEND_CHANGES\nfix: b\n- fix: c\nEND_APPEND_CHANGES', {}, ['feat: a', 'fix: b', 'fix: c']],
    [
      'feat: a\nSTART_APPEND_CHANGES\nfix: b\nEND_APPEND_CHANGES\nSTART_OVERRIDE_CHANGES\nfix: c\nEND_OVERRIDE_CHANGES',
      {},
      ['fix: c'],
    ],
    ['feat: a\n\nfix: b', {}, ['feat: a']],
    [
      'feat: a\n\nfix: b\nperf: c\n\nprose about the\nfix: d\n\n* fix: e',
      { splitParagraphs: true },
      ['feat: a', 'fix: b', 'perf: c'],
    ],
    ['Rework the importer', { freeForm: true }, ['other: Rework the importer']],
    ['Importer: rework', { freeForm: true }, ['importer: rework']],
  ])('%j with %j', (message, options, expected) => {
    expect(listed([read(message, options)])).toEqual(expected);
  });

  test('a very long subject is kept whole', () => {
    const summary = 'word '.repeat(50_000).trim();
    expect(read(`fix: ${summary}`).changes[0].summary).toBe(summary);
  });

  test('a message past the limit is skipped, and says so', () => {
    expect(read(`fix: ${'x'.repeat(MESSAGE_LIMIT)}`).skipped).toMatch(/longer than/);
  });

  test('any message gives changes or a reason', () => {
    const property = fc.property(hostile, hostile, fc.boolean(), (message, body, flag) => {
      const parsed = parseCommits(line(message), originOf(['a'], body), { freeForm: flag, splitParagraphs: flag });
      for (const { changes, skipped } of cancelReverts(parsed)) expect(changes.length > 0).toBe(!skipped);
    });
    fc.assert(property, seeded);
  });
});

const merged = (message) => [
  commit('d', message, ['a', 'c']),
  commit('c', 'fix: two', ['b']),
  commit('a', 'fix: on main'),
  commit('b', 'feat: one'),
];

describe('merges', () => {
  const all = ['fix: two', 'fix: on main', 'feat: one'];
  test.each([
    ['Merge pull request #12 from x/y\n\nfeat: one', all],
    ['feat: one (#12)', all],
    ['Merge pull request #12 from x/y\n\nfeat: whole', ['feat: whole', ...all]],
    ["Merge branch 'y' into 'main'\n\nfeat: whole\n\nSee merge request x/y!12", ['feat: whole', ...all]],
    ['fix: on main (#12)', ['fix: on main', ...all]],
    ['Merge pull request #12 from x/y\n\nSome title', all],
  ])('%j', (message, expected) => {
    const parsed = parseCommits(merged(message), new Map(), { freeForm: true });
    expect(listed(parsed)).toEqual(expected);
    expect(parsed.map(({ pullRequest }) => pullRequest)).toEqual([12, 12, undefined, 12]);
  });

  test('what only the merge says is kept', () => {
    expect(parseCommits(merged('feat!: one'), new Map())[3].changes).toMatchObject([{ breaking: true }]);
  });

  test('a long history does not overflow the stack', () => {
    const commits = Array.from({ length: 20_000 }, (_, i) => commit(`${i}f`, 'fix: a', [`${i + 1}f`]));
    expect(listed(parseCommits(commits, new Map()))).toHaveLength(20_000);
  });
});

describe('overrides', () => {
  const body = 'Hi\r\nBEGIN_COMMIT_OVERRIDE\r\nfeat: x\r\n\r\nfix: y\r\nchore: z\r\nEND_COMMIT_OVERRIDE\r\nfix: no';
  test.each([
    ['squash', line('fix: on main', 'wip (#12)'), ['b'], ['b.js']],
    ['rebase', line('fix: on main', 'feat: one', 'fix: two'), ['b', 'c'], ['c.js', 'b.js']],
    ['merge', merged('Merge pull request #12 from x/y'), ['d'], ['d.js', 'c.js', 'b.js']],
  ])('%s', (_, commits, names, files) => {
    const parsed = parseCommits(commits, originOf(names, body));
    expect(listed(parsed)).toEqual(['feat: x', 'fix: y', 'chore: z', 'fix: on main']);
    expect(parsed[0].files).toEqual(files);
    expect(parsed[0].changes[0]).toMatchObject({ pullRequest: 12, author: { login: 'dev' } });
  });

  test('a mention of the marker is not one', () => {
    expect(listed(parseCommits(line('fix: a'), originOf(['a'], 'Use `BEGIN_COMMIT_OVERRIDE`\nfeat: x')))).toEqual([
      'fix: a',
    ]);
  });
});

describe('reverts', () => {
  const revert = (subject, name) => `Revert "${subject}"\n\nThis reverts commit ${sha(name)}.`;
  test.each([
    ["git's form", ['feat: x', revert('feat: x', 'a')], []],
    ['Refs', ['feat: x', 'feat: y', 'revert: both\n\nRefs: a000000, b000000'], []],
    ["GitHub's form", ['feat: x (#12)', 'Revert "Something" (#13)\n\nReverts acme/widget#12'], []],
    ['by subject', ['feat: x (#12)', 'fix: y', 'Revert "feat: x"'], ['fix: y']],
    ['by conventional subject', ['feat: x', 'revert: feat: x'], []],
    [
      'of a revert',
      ['feat: x', revert('feat: x', 'a'), `Reapply "feat: x"\n\nThis reverts commit ${sha('b')}.`],
      ['feat: x'],
    ],
    ['three deep', ['feat: x', revert('feat: x', 'a'), revert('y', 'b'), revert('z', 'c')], []],
    ['of a released commit', [revert('feat: x', 'f')], ['revert: Revert "feat: x"']],
    ['of a released namesake', ['fix: typo', revert('fix: typo', 'f')], ['revert: Revert "fix: typo"', 'fix: typo']],
    ['before its namesake', ['Revert "feat: x"', 'feat: x'], ['feat: x', 'revert: Revert "feat: x"']],
    ['in part released', ['feat: x', 'revert: both\n\nRefs: a000000, f000000'], ['revert: both']],
    ['quoted in a squash', ['feat: x', `fix: y\n\n* ${revert('feat: x', 'a')}`], ['fix: y', 'feat: x']],
    [
      'that refers to a commit without undoing it',
      ['feat: x', 'revert: the old default\n\nAs a000000 needs.'],
      ['revert: the old default', 'feat: x'],
    ],
  ])('%s', (_, messages, expected) => {
    const parsed = cancelReverts(parseCommits(line(...messages), new Map()));
    expect(listed(parsed)).toEqual(expected);
    for (const { changes, skipped } of parsed) expect(changes.length > 0).toBe(!skipped);
  });

  test('a rebase changes the hash that a revert names', () => {
    const parsed = parseCommits(line('feat: x', revert('feat: x', 'f')), originOf(['a', 'b']));
    expect(listed(cancelReverts(parsed))).toEqual([]);
  });

  test("a reverted merge takes its branch along, also through GitHub's revert pull request", () => {
    const commits = [
      commit('f', 'Merge pull request #13 from x/revert-12\n\nRevert "The title"', ['d', 'e']),
      commit('e', revert('Merge pull request #12 from x/y', 'd'), ['d']),
      ...merged('Merge pull request #12 from x/y'),
    ];
    expect(listed(cancelReverts(parseCommits(commits, new Map())))).toEqual(['fix: on main']);
    const again = [commit('1', revert('Merge pull request #13', 'f'), ['f']), ...commits];
    expect(listed(cancelReverts(parseCommits(again, new Map())))).toEqual(['fix: two', 'fix: on main', 'feat: one']);
  });
});
