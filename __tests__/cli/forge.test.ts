import { expect, test } from 'vitest';
import { single, TOKEN } from '../support/world.js';
import { changeFile, Project, widget } from './project.js';

test('pr and release are dry runs outside CI, until given --yes', async () => {
  const world = await single();
  world.commit('feat: a feature');
  const project = new Project(world.clone());
  const env = world.credentials;

  expect(await project.json(['run'], env)).toMatchObject({ dryRun: true, plan: { releases: [{ version: '1.3.0' }] } });
  await project.run(['pr', '--dry-run'], { ...env, CI: 'true' });
  expect(world.hub.requests.filter(({ write }) => write)).toEqual([]);

  const opened = await project.run(['pr', '--yes', '--bump', 'major', '--verbose'], env);
  expect(opened.stdout).toContain('chore(release): widget 2.0.0');
  expect(opened.stdout + opened.stderr).not.toContain(TOKEN);
  const sha = world.hub.merge(world.pr);

  expect((await project.run(['release'], env)).stderr).toContain('Would release v2.0.0');
  expect(world.repo.tags()).toEqual(['v1.2.0']);
  expect((await project.json(['release'], { ...env, CI: 'true' })).released).toMatchObject([{ tag: 'v2.0.0', sha }]);
  expect(project.status).toBe('');
});

test.each([
  ['github', 'GH_TOKEN'],
  ['gitlab', 'GITLAB_TOKEN'],
  ['gitea', 'GITEA_TOKEN'],
] as const)('the remote and [forge] type are enough on %s', async (forge, variable) => {
  const world = await single('1.2.0', {}, { forge });
  world.commit('fix: a bug');
  const project = new Project(world.clone());
  expect((await project.attempt(['run'], { [variable]: TOKEN })).stderr).toContain('[forge]\ntype = ');

  project.write({ 'slipway.toml': `[forge]\ntype = "${forge}"\n` });
  expect(await project.attempt(['run'])).toMatchObject({ code: 1, stderr: expect.stringContaining(variable) });
  await project.run(['run', '--yes'], { [variable]: TOKEN });
  expect(world.proposedVersion()).toBe('1.2.1');
});

test("a checked-out pull request's [forge] does not decide where the token goes", async () => {
  const [world, elsewhere] = [await single(), await single()];
  const project = new Project(world.clone());
  project.git('switch', '-qc', 'contribution');
  project.commit('ci: tune', { 'slipway.toml': `[forge]\ntype = "github"\nurl = "${elsewhere.hub.url}"\n` });

  const { stderr } = await project.run(['pr', '--branch', 'main'], { GITHUB_TOKEN: TOKEN });
  expect(stderr).toContain('those of the default branch are used');
  expect(elsewhere.hub.requests).toEqual([]);
});

test('on GitLab, only the pipeline of a branch that may release does anything', async () => {
  const world = await single('1.2.0', {}, { forge: 'gitlab' });
  world.commit('fix: a bug');
  for (const [env, reason] of [
    [{ CI_COMMIT_BRANCH: undefined, CI_MERGE_REQUEST_IID: '1' }, "merge request's pipeline"],
    [{ CI_COMMIT_BRANCH: undefined, CI_COMMIT_TAG: 'v1.2.0' }, 'for the tag v1.2.0'],
  ] as const)
    expect(await world.run({ env })).toMatchObject({ requests: [], stderr: expect.stringContaining(reason) });

  world.repo.git('branch', 'topic', 'main');
  expect(await world.run({ branch: 'topic' })).toMatchObject({
    writes: [],
    stderr: expect.stringContaining('may not'),
  });
  await world.run({ checkout: 'none' });
  expect(world.proposedVersion()).toBe('1.2.1');
});

test('a clone with no remote is told how to release without one', async () => {
  expect((await widget().attempt(['release'])).stderr).toContain('slipway apply --commit --tag');
});

test("the `**` of a changesets config does not let a person's feature branch release", async () => {
  const world = await single('1.2.0', { '.changeset/config.json': '{}' });
  world.commit('add a change', { '.changeset/a.md': changeFile('widget: patch') });
  world.repo.git('branch', 'topic', 'main');
  const project = new Project(world.clone('topic'));
  expect((await project.json(['run', '--yes'], world.credentials)).idle).toContain('topic may not release');
  expect(world.hub.openPulls).toEqual([]);
  await project.run(['pr', '--yes', '--branch', 'topic'], world.credentials);
  expect(world.pr.base).toBe('topic');
});
