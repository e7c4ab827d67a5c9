import { describe, expect, test } from 'vitest';
import { changeFile, single, workspace } from '../support/world.js';

const PR_ONLY = { inputs: { mode: 'pr' } };

test.each([
  ['squash', 'none'],
  ['merge', 'shallow'],
  ['rebase', 'full'],
] as const)('two cycles with %s merges and checkout %s', async (method, checkout) => {
  const world = await single();
  world.commit('feat: add streams');
  await world.run({ checkout });
  const head = world.hub.headOf(world.pr) as string;
  expect(world.hub.signed).toContain(head);
  expect(world.repo.changed('main', head)).toEqual(['.slipway/release.json', 'CHANGELOG.md', 'package.json']);

  world.commit('chore: tidy up');
  expect((await world.run({ checkout })).writes).toEqual([]);

  // The merge gets no run of its own, and is no longer the tip when the next one comes.
  const first = world.hub.merge(world.pr, method);
  world.commit('fix: close the socket');
  expect((await world.run({ checkout })).outputs).toMatchObject({ tag_name: 'v1.3.0', sha: first, pr_number: '2' });
  expect(world.pr.body).not.toContain('add streams');

  const second = world.hub.merge(world.pr, method);
  await world.run({ checkout });
  expect(['v1.3.0', 'v1.3.1'].map((tag) => world.repo.sha(tag))).toEqual([first, second]);
  expect(world.releasesOf('v1.3.0')[0].body).not.toContain('close the socket');
  expect(world.releasesOf('v1.3.1')[0].body).toContain('close the socket');
  expect(world.hub.latest?.tag_name).toBe('v1.3.1');
  expect(world.hub.openPulls).toEqual([]);
});

test('a chore on a later day leaves the pull request alone', async () => {
  const world = await single();
  world.commit('feat: add streams', '.', { date: '2030-01-01T12:00:00Z' });
  await world.run();
  world.commit('chore: tidy up', '.', { date: '2030-01-02T12:00:00Z' });
  expect((await world.run()).writes).toEqual([]);
});

test('two unfinished releases are finished oldest first, each with its own notes', async () => {
  const world = await single();
  world.commit('feat: add streams');
  const first = await world.land();
  world.commit('fix: close the socket');
  const second = await world.land(PR_ONLY);
  expect(world.repo.tags()).toEqual(['v1.2.0']);

  const { outputs } = await world.run();
  expect(JSON.parse(outputs.releases)).toMatchObject([
    { tag: 'v1.3.0', sha: first },
    { tag: 'v1.3.1', sha: second },
  ]);
  expect(outputs.version).toBe('1.3.1');
  expect(world.hub.latest?.tag_name).toBe('v1.3.1');
  expect(world.hub.latest?.body).not.toContain('add streams');
});

describe('a reverted release', () => {
  test('is proposed again if it was not tagged, and a revert of the revert lands nothing', async () => {
    const world = await single();
    world.commit('feat: add streams');
    const revert = world.repo.revert(await world.land());
    await world.run();
    expect(world.proposedVersion()).toBe('1.3.0');
    expect(world.pr.body).not.toMatch(/revert/i);

    world.repo.revert(revert);
    const merged = await world.land();
    expect(world.repo.tags()).toEqual(['v1.2.0']);
    await world.run();
    expect(world.repo.sha('v1.3.0')).toBe(merged);
    expect(world.repo.read('main', 'CHANGELOG.md')?.match(/add streams/g)).toHaveLength(1);
  });

  test('keeps its tag if it had one, and the next version follows that', async () => {
    const world = await single();
    world.commit('feat: add streams');
    const merged = await world.land();
    await world.run();
    world.repo.revert(merged);
    expect((await world.run()).writes).toEqual([]);
    world.commit('fix: close the socket');
    expect((await world.plan()).versions).toEqual({ widget: '1.3.1' });
  });

  test('does not release its change files twice', async () => {
    const world = await single();
    world.commit('Add streams', changeFile('streams', 'widget: minor', 'Add streams'));
    const merged = await world.land();
    await world.run();
    world.repo.revert(merged);
    expect((await world.plan()).versions).toEqual({});
  });

  test('keeps its change files when the revert is reverted', async () => {
    const world = await single();
    world.commit('Add streams', changeFile('streams', 'widget: minor', 'Add streams'));
    world.repo.revert(world.repo.revert(await world.land()));
    expect((await world.plan()).versions).toEqual({ widget: '1.3.0' });
  });

  test('is not tagged when the one after it was reverted first', async () => {
    const world = await single();
    world.commit('feat: add streams');
    const first = await world.land();
    world.commit('fix: close the socket');
    world.repo.revert(await world.land(PR_ONLY));
    world.repo.revert(first);
    await world.run();
    expect(world.repo.tags()).toEqual(['v1.2.0']);
  });
});

test('a tag by hand is accepted on the release commit or a later one, and never moved from elsewhere', async () => {
  const world = await single();
  world.commit('feat: add streams');
  const merged = await world.land();
  const later = world.commit('fix: close the socket');
  const restore = world.checkpoint();

  world.repo.git('tag', '-a', '-m', 'By hand', 'v1.3.0', merged);
  expect((await world.run()).outputs).toMatchObject({ release_created: 'true', sha: merged });
  expect(world.proposedVersion()).toBe('1.3.1');

  restore();
  world.repo.git('tag', 'v1.3.0', later);
  expect((await world.run()).outputs.sha).toBe(later);
  expect(world.releasesOf('v1.3.0')[0].body).toContain('close the socket');
  expect(world.hub.openPulls).toEqual([]);

  restore();
  const beforeSquash = world.hub.pulls[0].headSha as string;
  world.repo.git('tag', 'v1.3.0', beforeSquash);
  const { code, log } = await world.attempt();
  expect([code, world.repo.sha('v1.3.0'), world.releasesOf('v1.3.0')]).toEqual([1, beforeSquash, []]);
  expect(log).toContain('git push origin :refs/tags/v1.3.0');
  world.hub.merge(world.pr);
  await world.attempt();
  expect(world.releasesOf('v1.3.1')).toHaveLength(1);
  expect((await world.run()).writes).toEqual([]);
});

test("another branch's record releases nothing here", async () => {
  const world = await single('1.2.0', { 'slipway.toml': 'branches = ["main", "staging"]' });
  world.repo.git('branch', 'staging', 'main');
  world.commit('feat: add streams', '.', { branch: 'staging' });
  await world.land({ branch: 'staging' });
  world.repo.join('main', ['main', 'staging']);
  await world.run();
  expect(world.repo.tags()).toEqual(['v1.2.0']);
  expect(world.proposedVersion()).toBe('1.3.0');
});

describe('after a `git pull` that puts the release on a second parent', () => {
  async function pulledOver(files, isTagged) {
    const world = await single();
    world.commit('feat: add streams');
    world.repo.git('branch', 'local', 'main');
    world.commit('fix: close the socket', files, { branch: 'local' });
    const merged = await world.land();
    if (isTagged) await world.run();
    world.repo.join('main', ['local', 'main']);
    await world.run();
    return [world.repo.sha('v1.3.0') === merged, world.hub.openPulls.map(({ title }) => title)];
  }
  const expected = [true, ['chore(release): widget 1.3.1']];

  test('the tag goes where the pull request landed', async () => {
    expect(await pulledOver('.', false)).toEqual(expected);
  });

  test('a local change file is still released', async () => {
    expect(await pulledOver(changeFile('socket', 'widget: patch', 'Close it'), true)).toEqual(expected);
  });
});

test("the pull request is left alone in a merge queue, closes when empty, and is never a fork's", async () => {
  const world = await single();
  const fork = world.hub.addPull({ head: 'slipway/main', fork: 'stranger', headSha: world.repo.sha('main') });
  const untouched = structuredClone(fork);
  const fix = world.commit('fix: close the socket');
  await world.run();

  world.pr.queued = true;
  const feature = world.commit('feat: add streams');
  expect((await world.run()).writes).toEqual([]);

  world.pr.queued = false;
  expect((await world.run({ sha: fix })).outputs.pr_number).toBe('2');
  expect(world.proposedVersion()).toBe('1.3.0');

  for (const sha of [feature, fix]) world.repo.revert(sha);
  await world.run();
  expect(world.hub.openPulls).toEqual([untouched]);
});

test('trouble with one release blocks neither the others nor the refresh', async () => {
  const world = await workspace({ a: {}, b: {} });
  for (const id of ['a', 'b']) world.commit(`fix: mend ${id}`, `packages/${id}`);
  await world.land();
  world.commit('feat: extend b', 'packages/b');
  world.hub.fault = ({ write, body }) =>
    write && body?.includes('refs/tags/a/') && { status: 422, body: { message: 'Repository rule violations found' } };
  const { code, outputs, log } = await world.attempt();
  expect([code, outputs.tags]).toEqual([1, '{"b":"b/v1.0.1"}']);
  expect(log).toMatch(/::error.*ruleset/);

  // A later record replaces the one that is still unfinished.
  world.hub.merge(world.pr);
  world.hub.fault = () => undefined;
  expect((await world.run()).outputs.tags).toBe('{"a":"a/v1.0.1","b":"b/v1.1.0"}');
});

test('a run that the merge overtakes leaves nothing that releases twice', async () => {
  const world = await single();
  world.commit('fix: close the socket');
  await world.run();
  const { pr } = world;
  world.commit('fix: came late');
  world.hub.fault = ({ write }) => {
    if (write && pr.state === 'open') world.hub.merge(pr);
    return undefined;
  };
  await world.run();
  const { outputs } = await world.run();
  expect([outputs.sha, outputs.body.match(/came late/g), world.hub.openPulls]).toEqual([
    pr.mergeSha,
    ['came late'],
    [],
  ]);
});
