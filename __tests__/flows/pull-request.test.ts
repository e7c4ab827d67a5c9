import { expect, test } from 'vitest';
import { single } from '../support/world.js';

async function opened(toml = '', files = {}) {
  const world = await single('1.2.0', { 'slipway.toml': toml, ...files });
  world.commit('fix: close the socket');
  await world.run();
  return world;
}

function edit({ pr }, from, to) {
  expect(pr.body).toContain(from);
  pr.body = pr.body.replace(from, to).replace(/\r?\n/g, '\r\n');
}

test('a header and a footer survive refreshes, and reach the Release with edited notes', async () => {
  const world = await opened();
  edit(world, '<!-- slipway:header widget -->', '$&\nOur header.');
  edit(world, '<!-- slipway:footer widget -->', '$&\nOur footer.');
  world.commit('feat: add streams');
  await world.run();
  edit(world, '* close the socket', '* Reworded');
  world.commit('chore: tidy up');
  expect((await world.run()).writes).toEqual([]);

  const merged = world.hub.merge(world.pr);
  expect((await world.run()).outputs.body).toMatch(/Our header.*add streams.*Reworded.*Our footer/s);
  expect(world.repo.read(merged, 'CHANGELOG.md')).not.toMatch(/Our|Reworded/);
});

test('shortened notes are not taken for an edit, and no title or description decides the release', async () => {
  const world = await single();
  const lines = Array.from({ length: 300 }, (_, i) => `fix: number ${i} ${'and so on '.repeat(12)}`);
  world.commit(`chore: many\n\nSTART_APPEND_CHANGES\n${lines.join('\n')}\nEND_APPEND_CHANGES`);
  await world.run();
  const count = (text) => new Set(text.match(/number \d+/g)).size;
  expect(count(world.pr.body)).toBeLessThan(300);
  world.pr.title = 'feat!: ship it';
  world.hub.merge(world.pr);
  const { outputs } = await world.run();
  expect([outputs.version, count(outputs.body), world.hub.openPulls]).toEqual(['1.2.1', 300, []]);
});

test("a person's commits are kept, and a rebase merge is tagged after them", async () => {
  const world = await opened();
  const branch = world.pr.head;
  world.repo.commit(branch, 'docs: add a guide', { 'guide.md': 'Guide' }, { GIT_AUTHOR_NAME: 'Writer' });
  world.commit('chore: tidy up');
  world.repo.join(branch, [branch, 'main']);
  world.commit('feat: add streams');
  await world.run();
  expect(world.repo.log(`main..${branch}`).map(({ author }) => author.name)).toEqual(['Writer', world.hub.bot]);
  expect([world.proposedVersion(), world.proposed('guide.md')]).toEqual(['1.3.0', 'Guide']);
  expect((await world.run()).writes).toEqual([]);

  const merged = world.hub.merge(world.pr, 'rebase');
  world.commit('fix: one more');
  await world.run();
  expect(world.repo.sha('v1.3.0')).toBe(merged);
  expect(world.repo.log(`main..${branch}`)).toHaveLength(1);
  expect((await world.run()).writes).toEqual([]);
});

async function obstructed() {
  const world = await opened('', { 'guide.md': 'Old\n' });
  const theirs = world.commit('docs: reword', { 'guide.md': 'Theirs\n' }, { branch: world.pr.head });
  world.commit('feat: add streams', { 'guide.md': 'Ours\n' });
  await world.run();
  return { world, theirs };
}

test("if a person's commit no longer applies, the branch is left alone and the pull request is told once", async () => {
  const { world, theirs } = await obstructed();
  expect((await world.run()).writes).toEqual([]);
  expect(world.hub.headOf(world.pr)).toBe(theirs);
  expect(world.hub.commentsOn(1)).toEqual([expect.stringMatching(/out of date.*guide\.md/s)]);
});

test('the pull request no longer says that it is out of date once it is not', async () => {
  const { world, theirs } = await obstructed();
  world.repo.git('branch', '-f', world.pr.head, `${theirs}^`);
  await world.run();
  expect(world.proposedVersion()).toBe('1.3.0');
  expect(world.hub.commentsOn(1).join()).not.toContain('is out of date');
});

test('a fix that lands just ahead of the merge joins the Release, and is not released again', async () => {
  const world = await opened();
  world.commit('fix: came late');
  world.hub.merge(world.pr, 'merge');
  const { outputs, log } = await world.run();
  expect(outputs.body).toContain('came late');
  expect(log).toMatch(/::warning.*came late/);
  expect(world.hub.openPulls).toEqual([]);
});

test('a breaking change that does so is not tagged, and a corrected pull request replaces the release', async () => {
  const world = await opened();
  world.commit('feat!: came late');
  world.hub.merge(world.pr);
  expect((await world.attempt()).log).toMatch(/::error.*breaking change.*Nothing was tagged/);
  expect(world.proposed('CHANGELOG.md')).not.toContain('1.2.1');

  const merged = world.hub.merge(world.pr);
  const { outputs } = await world.run();
  expect([world.repo.tags(), outputs.sha]).toEqual([['v1.2.0', 'v2.0.0'], merged]);
  expect(outputs.body).toMatch(/came late.*close the socket/s);
});

test.each([
  ['squash', 'the tip', false],
  ['rebase', 'no longer the tip', true],
])('a version edited on the release branch is not tagged as the planned one: %s, %s', async (method, _, moves) => {
  const world = await opened();
  const manifest = world.proposed('package.json').replace('1.2.1', '2.0.0');
  world.commit('chore: make it 2.0.0', { 'package.json': manifest }, { branch: world.pr.head });
  world.hub.merge(world.pr, method);
  if (moves) world.commit('docs: explain');
  for (const _ of ['opens the correction', 'finds it open'])
    expect((await world.attempt()).log).toMatch(/::error.*with 2\.0\.0 in package\.json.*Nothing was tagged/);
  expect(world.proposed('CHANGELOG.md')).not.toContain('1.2.1');

  world.hub.merge(world.pr);
  const { outputs } = await world.run();
  expect([world.repo.tags(), outputs.body]).toEqual([
    ['v1.2.0', 'v2.0.0'],
    expect.stringContaining('close the socket'),
  ]);
});

test('a manifest that was broken when the release landed does not hold it up once mended', async () => {
  const world = await opened();
  world.commit('chore: add a tool', { 'tool/package.json': '{' });
  world.hub.merge(world.pr);
  world.commit('chore: mend the tool', { 'tool/package.json': '{}' });
  expect((await world.run()).outputs.tag_name).toBe('v1.2.1');
});

test('the corrected pull request keeps what people wrote in the rejected one', async () => {
  const world = await opened();
  edit(world, '<!-- slipway:header widget -->', '$&\nOur header.');
  world.commit('feat!: came late');
  world.hub.merge(world.pr);
  await world.attempt();
  expect(world.pr.body).toContain('Our header.');
});

test('title, labels, reviewers, draft, sign-off and auto-merge', async () => {
  const world = await opened(`[pull_request]
    title = "fix: ship {id} {version} from {branch}"
    labels = ["release"]
    reviewers = ["reviewer", "acme/core"]
    draft = true
    signoff = "Bot <bot@example.com>"`);
  const title = 'fix: ship widget 1.2.1 from main';
  expect(world.pr).toMatchObject({ title, labels: ['release'], reviewers: ['reviewer', 'acme/core'], draft: true });
  expect(world.repo.log('-1', world.pr.head)[0].message).toMatch(
    /^fix: ship.*\nSigned-off-by: Bot <bot@example.com>$/s,
  );

  world.pr.draft = false;
  const { summary } = await world.run({ inputs: { config: 'pull_request.auto_merge = "squash"' } });
  expect(world.pr).toMatchObject({ draft: false, autoMerge: { mergeMethod: 'SQUASH' } });
  expect(summary).toMatch(/default token.*App/);

  world.hub.merge(world.pr, 'merge');
  await world.run();
  expect(world.hub.openPulls).toEqual([]);
});

test('templates, `[types]` and author credit shape the notes and the pull request', async () => {
  const change = '{{title}}/{{scope}}/{{summary}}/{{details}}/{{pullRequest.number}}/{{issues.[0].number}}';
  const world = await single('1.2.0', {
    'slipway.toml': '[types]\ndocs = { section = "Manual", bump = "minor" }\nfix = false\n[changelog]\nauthors = true',
    'notes.hbs': `{{previousTag}} to {{tag}} on {{branch}}\n{{#each changes}}\n${change}/{{commit.short}}\n{{/each}}`,
    'body.hbs': 'From {{head}}\n{{#each releases}}{{header}}{{notes}}{{/each}}',
  });
  world.commit('fix: hidden');
  const { mergeSha = '' } = world.contribute(['docs(api): explain\n\nAt length.\n\nFixes #7'], { method: 'rebase' });
  const [{ version, notes }] = (await world.plan()).releases;
  expect(version).toBe('1.3.0');
  expect(notes).toMatch(/^### Manual\n\n.*explain.*dev.*$/i);

  const inputs = { config: 'changelog.template = "notes.hbs"\npull_request.template = "body.hbs"' };
  await world.land({ inputs });
  const expected = `v1.2.0 to v1.3.0 on main\nManual/api/explain/At length./1/7/${mergeSha.slice(0, 7)}`;
  expect(world.hub.pulls[1].body).toMatch(/^From slipway\/main/);
  expect(world.hub.pulls[1].body).toContain(expected);
  expect((await world.run({ inputs })).outputs.body).toContain(expected);
});
