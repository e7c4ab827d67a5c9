import { expect, test } from 'vitest';
import { changeFile, workspace } from '../support/world.js';

test('a change file replaces its commit for the packages that it names, credits it, and is used up', async () => {
  const world = await workspace({ a: {}, b: {}, c: {} });
  const touched = { 'packages/a/x.js': '', 'packages/b/x.js': '' };
  const pull = world.contribute(['fix: from the commit'], {
    files: { ...touched, ...changeFile('one', 'a: MINOR\nc: none', 'From the file') },
  });
  const { releases, versions, files } = await world.plan();
  expect(versions).toEqual({ a: '1.1.0', b: '1.0.1' });
  expect(releases[0].notes).toMatch(new RegExp(`From the file.*/pull/${pull.number}.*${pull.mergeSha}`));
  expect(releases[0].notes).not.toContain('from the commit');
  expect(files).toContainEqual({ path: '.changeset/one.md', action: 'delete' });
});

test('the object form, types, groups and rival versions', async () => {
  const world = await workspace(
    { a: {}, b: { dependencies: { a: '^1.0.0' } }, c: {}, d: {}, e: {} },
    { 'slipway.toml': '[group.pair]\npackages = ["d", "e"]' },
  );
  world.commit('Describe', {
    ...changeFile('one', 'a: { bump: minor, version: 3.0.0 }', 'One'),
    ...changeFile('two', 'a: { bump: patch, version: 2.0.0 }\nc: feat\npair: patch', 'Two'),
    ...changeFile('three', 'b: { bump: patch, caused_by: [a] }', 'Follow the new API'),
  });
  const { versions, releases, warnings } = await world.plan();
  expect(versions).toEqual({ a: '3.0.0', b: '1.0.1', c: '1.1.0', pair: '1.0.1' });
  expect(warnings).toEqual([expect.stringContaining('2.0.0 and 3.0.0')]);
  expect(releases[1].notes).not.toContain('3.0.0');
  expect(releases[3].notes.match(/Two/g)).toHaveLength(1);
});

test('an unknown id names the file, the line and the nearest id', async () => {
  const world = await workspace({ core: {}, cli: {} });
  world.commit('Describe', changeFile('typo', 'cli: patch\ncroe: patch', 'Text'));
  const { code, log, writes } = await world.attempt();
  expect([code, writes]).toEqual([1, []]);
  expect(log).toMatch(/::error .*file=\.changeset\/typo\.md,line=3::.*croe.*core/);
});

test('a file that also names a private package is released once', async () => {
  const world = await workspace({ a: {}, b: {}, site: { private: true } });
  world.commit('Describe', changeFile('both', 'a: minor\nsite: patch', 'Add streams'));
  await world.land();
  await world.run();
  expect(world.releasesOf('a/v1.1.0')).toHaveLength(1);
  expect(world.hub.openPulls.map(({ title }) => title)).toEqual([]);
});

test('a late file joins the Release, still releases the other package, and is then removed', async () => {
  const world = await workspace({ a: {}, b: {} });
  world.commit('feat: add streams', 'packages/a');
  await world.run();
  world.commit('Describe', changeFile('late', 'a: patch\nb: patch', 'Came late'));
  world.hub.merge(world.pr);
  expect((await world.run()).log).toMatch(/::warning.*Came late/);
  expect(world.releasesOf('a/v1.1.0')[0].body).toContain('Came late');
  expect(world.pr.title).toBe('chore(release): b 1.0.1');
  expect(world.proposed('.changeset/late.md')).toBeUndefined();
});

test('a release that is rejected twice carries over every file that it used up', async () => {
  const world = await workspace({ a: {}, b: {} });
  world.commit('Describe', changeFile('first', 'a: patch\nb: minor', 'Planned'));
  await world.run();
  for (const id of ['a', 'b']) {
    world.commit('Describe', changeFile(`late-${id}`, `${id}: major`, `Breaks ${id}`));
    world.hub.merge(world.pr);
    expect((await world.attempt()).code).toBe(1);
  }
  const merged = world.hub.merge(world.pr);
  expect((await world.run()).outputs.tags).toBe('{"a":"a/v2.0.0","b":"b/v2.0.0"}');
  expect(world.repo.tags()).toHaveLength(4);
  for (const id of ['a', 'b']) {
    const changelog = world.repo.read(merged, `packages/${id}/CHANGELOG.md`);
    expect(changelog?.match(/^## .*?\d\.\d\.\d|Planned/gm)).toEqual(['## [2.0.0', 'Planned']);
    expect(world.releasesOf(`${id}/v2.0.0`)[0].body).toContain(`Breaks ${id}`);
  }
  expect(world.hub.openPulls).toEqual([]);
});

test('a file that a later tag by hand took along is not released again', async () => {
  const world = await workspace({ a: {}, b: {} });
  world.commit('feat: add streams', 'packages/a');
  await world.land();
  world.repo.git('tag', 'a/v1.1.0', world.commit('Describe', changeFile('late', 'a: patch', 'Came late')));
  expect((await world.run()).outputs.body).toContain('Came late');
  expect(world.hub.openPulls).toHaveLength(0);
});

test('a rejected release stays untagged when its package moves away', async () => {
  const world = await workspace({ a: {}, b: {}, c: {} });
  world.commit('fix: mend a', 'packages/a');
  await world.run();
  world.commit('feat!: break a', 'packages/a');
  world.hub.merge(world.pr);
  const manifest = world.repo.read('main', 'packages/a/package.json') as string;
  world.commit('chore: move a', { 'packages/a/package.json': null, 'packages/moved/package.json': manifest });
  await world.attempt();
  expect(world.repo.tags()).not.toContain('a/v1.0.1');
});
