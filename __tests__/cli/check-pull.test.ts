import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Pull } from '../support/hub/model.js';
import type { FileMap } from '../support/repo.js';
import { json, type RunOptions, single, type World, workspace } from '../support/world.js';
import { changeFile } from './project.js';

const STRICT = `[check]
skip_labels = ["no-release"]
ignore = ["**/*.test.js"]
[check.rules]
conventional_title = "error"
missing_change_file = "error"
`;

function open(world: World, title: string, files: FileMap | string, fields: Partial<Pull> = {}): Pull {
  const head = `topic-${world.hub.pulls.length}`;
  world.repo.git('branch', head, 'main');
  const headSha = world.commit('wip', files, { branch: head });
  return world.hub.addPull({ head, headSha, title, ...fields });
}

function check(world: World, pull: Pull, options: RunOptions = {}) {
  const { number, title, body, labels, head, fork = 'acme' } = pull;
  const pull_request = {
    number,
    title,
    body,
    state: 'open',
    labels: labels.map((name) => ({ name })),
    base: { ref: 'main' },
    head: { ref: head, sha: world.hub.headOf(pull), repo: { full_name: `${fork}/widget` } },
  };
  return world.attempt({ event: 'pull_request', payload: { pull_request }, ...options });
}

test('it shows what this pull request adds to the release, in one comment', async () => {
  const world = await workspace({ core: {}, other: {}, web: { dependencies: { core: '~1.0.0' } } });
  const pull = open(world, 'feat: add streams for @someone', 'packages/core');
  world.commit('fix: pending', 'packages/core');
  world.commit('fix: not its own', 'packages/other');

  const { code, summary, log } = await check(world, pull);
  expect(code, log).toBe(0);
  expect(summary).toContain('| core | 1.0.0 | 1.0.1 | **1.1.0** | feat: add streams');
  expect(summary).toContain('| web | 1.0.0 | – | **1.0.1** | depends on core');
  expect(summary).not.toContain('other');
  expect(world.hub.commentsOn(pull.number)[0]).not.toContain('@someone');
  expect((await check(world, pull)).writes).toEqual([]);

  pull.title = 'docs: explain';
  await check(world, pull, { checkout: 'full' });
  expect(world.hub.commentsOn(pull.number)).toEqual([expect.stringContaining('Nothing: ')]);
  expect(world.repo.tags()).toHaveLength(3);
});

test("a commit's footer counts, and so does an override in the description", async () => {
  const world = await single();
  const pull = open(world, 'fix: a bug', '.');
  world.commit('more\n\nBREAKING CHANGE: gone', '.', { branch: pull.head });
  expect((await check(world, pull)).summary).toContain('**2.0.0**');
  pull.body = 'BEGIN_COMMIT_OVERRIDE\nfeat: milder\nEND_COMMIT_OVERRIDE';
  expect((await check(world, pull)).summary).toContain('**1.3.0**');
});

test('it can require a title and change files, with skip labels and ignored paths', async () => {
  const world = await workspace({ core: {}, web: {} }, { 'slipway.toml': STRICT });
  world.commit('chore: not its own', { '.changeset/old.md': changeFile('core: patch') });
  const pull = open(world, 'Add streams', { 'packages/core/a.js': '', 'packages/web/a.test.js': '' });

  const failed = await check(world, pull);
  expect(failed.code).toBe(1);
  expect(failed.log).toContain('(conventional_title)');
  expect(failed.log).toContain('core changes, but no change file');
  expect(failed.log).not.toContain('web changes');
  expect(world.hub.commentsOn(pull.number)[0]).toContain('missing_change_file');
  expect((await check(world, { ...pull, labels: ['No-Release'] })).code).toBe(0);

  const added = {
    '.changeset/new.md': changeFile('core: none\nfresh: minor'),
    'packages/fresh/package.json': json({ name: 'fresh', version: '0.1.0' }),
  };
  world.commit('describe', added, { branch: pull.head });
  const passed = await check(world, { ...pull, title: 'feat: add streams' });
  expect(passed.code, passed.log).toBe(0);
  expect(passed.summary).toContain('| fresh | – | – | **0.1.0** |');
});

test('it fails on the problems that the pull request brings, and not on those it inherits', async () => {
  const world = await single('1.2.0', { '.changeset/old.md': changeFile('nobody: patch') });
  expect((await check(world, open(world, 'fix: a bug', '.'))).code).toBe(0);
  const { code, log } = await check(
    world,
    open(world, 'fix: a bug', { '.changeset/new.md': changeFile('widget: big') }),
  );
  expect(code).toBe(1);
  expect(log).toMatch(/::error .*file=\.changeset\/new\.md,line=2/);
  expect(log).not.toContain('nobody');
});

test("a fork changes no rule, runs no hook or template, and is not the release pull request by its branch's name", async () => {
  const world = await single('1.2.0', { 'slipway.toml': STRICT });
  const trace = join(world.root, 'hook-ran');
  const files = {
    'slipway.toml': `[hooks]\nafter_version = [["touch", "${trace}"]]\n[changelog]\ntemplate = "notes.hbs"\n`,
    'notes.hbs': '{{> missing}}',
  };
  const pull = open(world, 'feat: more', files, { fork: 'stranger', head: 'slipway/main' });
  const { code, log, summary } = await check(world, pull);
  expect(code).toBe(1);
  expect(log).toContain('(missing_change_file)');
  expect(summary).toContain('**1.3.0**');
  expect(existsSync(trace)).toBe(false);
});

test('the release pull request passes, and a token that only reads is no failure', async () => {
  const world = await single('1.2.0', { 'slipway.toml': STRICT });
  world.commit('fix: a bug');
  await world.run();
  expect(await check(world, world.pr)).toMatchObject({ code: 0, writes: [] });

  const pull = open(world, 'feat: more', { '.changeset/a.md': changeFile('widget: minor') });
  expect(await check(world, pull, { inputs: { 'dry-run': true } })).toMatchObject({ code: 0, writes: [] });
  world.hub.fault = ({ write }) =>
    write && { status: 403, body: { message: 'Resource not accessible by integration' } };
  expect(await check(world, pull)).toMatchObject({ code: 0, summary: expect.stringContaining('**1.3.0**') });
  expect(world.hub.commentsOn(pull.number)).toEqual([]);
});
