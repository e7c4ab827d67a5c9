import { describe, expect, test } from 'vitest';
import { SlipwayError } from '../../src/errors.js';
import { TOKEN } from '../support/world.js';
import { asset, connected } from './connected.js';

const file = (path, bytes, mode = '100644') => ({ path, mode, bytes: bytes === null ? null : Buffer.from(bytes) });
const onMain = (repo, files) => ({
  parent: repo.sha('main'),
  baseTree: repo.git('rev-parse', 'main^{tree}'),
  message: 'chore: release',
  files,
});
const always = () => true;

describe('writing to git', () => {
  test('a commit keeps every byte and mode, is signed, and sends only binary files as blobs', async () => {
    const { forge, repo, hub } = await connected();
    const kept = [file('a b/é.sh', '\uFEFF#!/bin/sh\r\n', '100755'), file('latin1.txt', [0xe9]), file('empty', '')];
    const { sha, tree } = await forge.writer.commit(onMain(repo, [...kept, file('package.json', null)]));
    for (const { path, bytes } of kept) expect(repo.bytes(`${sha}:${path}`)).toEqual(bytes);
    expect(repo.entries(tree, true).map(({ mode }) => mode)).toEqual(['040000', '100755', '100644', '100644']);
    expect(hub.signed.has(sha)).toBe(true);
    expect(hub.requests.map(({ path }) => path.split('/').pop())).toEqual(['blobs', 'blobs', 'trees', 'commits']);
  });

  test("a person's commit keeps its author", async () => {
    const { forge, repo } = await connected();
    const author = { name: 'Dev', email: 'dev@example.com' };
    const { sha } = await forge.writer.commit({ ...onMain(repo, []), author });
    expect(repo.log('-1', sha)).toMatchObject([{ author }]);
  });

  test('a tree that is too large goes in parts', async () => {
    const { forge, repo, hub } = await connected();
    hub.fault = ({ body }) =>
      JSON.parse(body).tree?.length === 600 && { status: 422, body: { message: 'Your input was too large' } };
    const { tree } = await forge.writer.commit(
      onMain(
        repo,
        Array.from({ length: 600 }, (_, i) => file(`f${i}`, 'x')),
      ),
    );
    expect(repo.entries(tree)).toHaveLength(601);
  });

  test.each([true, false])('a ref is forced whatever the guess (%s), through an ambiguous 502', async (guess) => {
    const { forge, repo, world, fail } = await connected();
    for (const sha of [world.commit('fix: a'), repo.sha('v1.2.0')]) {
      fail({ status: 502, applied: true });
      await forge.writer.forceRef('refs/heads/slipway/a#b', sha, guess);
      expect(repo.sha('slipway/a#b')).toBe(sha);
    }
  });

  test('a tag is never moved, and an annotated one is peeled', async () => {
    const { forge, repo, world, fail } = await connected();
    const [old, tip] = [repo.sha('main'), world.commit('fix: a')];
    repo.git('tag', '-a', '-m', 'By hand', 'a/v1.0.0', old);
    expect(await forge.writer.createTag('a/v1.0.0', tip)).toBe(old);
    fail({ status: 502, applied: true });
    expect(await forge.writer.createTag('a/v1.0.1', tip)).toBe(tip);
    expect([repo.sha('a/v1.0.0'), repo.sha('a/v1.0.1')]).toEqual([old, tip]);
  });
});

describe('Releases', () => {
  test('a backport or a pre-release never becomes the latest, as a draft or not', async () => {
    const { forge, hub, tagged } = await connected();
    await forge.createRelease(tagged('v1.1.1', { latest: false }));
    await forge.createRelease(tagged('v2.0.0-rc.1', { prerelease: true }));
    const { release } = await forge.createRelease(tagged('v1.1.2', { draft: true, latest: false }));
    await forge.updateRelease(release, { draft: false, latest: false });
    expect(hub.latest.tag_name).toBe('v1.2.0');
  });

  test('an asset that is broken, or from another build, is replaced on a draft', async () => {
    const { forge, hub, tagged } = await connected();
    const { release } = await forge.createRelease(tagged('v1.3.0', { draft: true }));
    hub.releases[0].assets.push(
      { id: 90, name: 'a.zip', size: 3, state: 'starter' },
      { id: 91, name: 'b.zip', size: 9, state: 'uploaded' },
    );
    await forge.uploadAssets(release, [asset('a.zip', 'one'), asset('b.zip', 'two')]);
    expect(hub.releases[0].assets.map(({ bytes }) => String(bytes))).toEqual(['one', 'two']);
  });

  test('an upload that breaks off is cleared away before the next try', async () => {
    const { forge, hub, tagged } = await connected();
    const { release } = await forge.createRelease(tagged('v1.3.0', { draft: true }));
    hub.fault = ({ write }) => {
      if (!write) return undefined;
      hub.releases[0].assets.push({ id: 90, name: 'a.zip', size: 0, state: 'starter' });
      hub.fault = () => undefined;
      return { status: 502 };
    };
    await forge.uploadAssets(release, [asset('a.zip', 'one')]);
    expect(hub.releases[0].assets).toMatchObject([{ state: 'uploaded', size: 3 }]);
  });

  test('a published Release keeps its assets, and says so', async () => {
    const { forge, hub, said } = await connected();
    hub.releases[0].assets.push({ id: 90, name: 'a.zip', size: 9, state: 'uploaded' });
    const release = (await forge.releases(['v1.2.0'])).byTag.get('v1.2.0');
    await expect(forge.uploadAssets(release, [asset('a.zip', 'x'), asset('b.zip', 'x')])).rejects.toThrow(
      /keeps its tag and assets/,
    );
    expect(said.warnings).toEqual([expect.stringMatching(/another a.zip, which stays/)]);
    await expect(forge.uploadAssets(release, [asset('c d', 'x'), asset('c.d', 'x')])).rejects.toThrow(
      /would have one name/,
    );
  });
});

test('reads are batched, and a Release is one request', async () => {
  const { forge, hub, tagged } = await connected();
  const cost = async (work) => {
    hub.requests = [];
    await work();
    return hub.requests.length;
  };
  const many = (length, name) => Array.from({ length }, (_, i) => name(i));
  expect(await cost(() => forge.origins(many(400, (i) => String(i).padStart(40, '0'))))).toBe(4);
  expect(
    await cost(() =>
      forge.pullRequests(
        'main',
        many(100, (i) => `slipway/"${i}`),
      ),
    ),
  ).toBe(1);
  expect(await cost(() => forge.releases(many(100, (i) => `v${i}`)))).toBe(1);
  expect(await cost(() => forge.createRelease(tagged()))).toBe(1);
  expect(await cost(() => forge.origins([]))).toBe(0);
});

test('a team can review', async () => {
  const { forge, hub, proposal } = await connected();
  const pull = hub.addPull(proposal());
  await forge.requestReviews(1, ['@acme/core', 'reviewer']);
  expect(pull.reviewers).toEqual(['reviewer', 'acme/core']);
});

describe('rate limits', () => {
  const SECONDARY = { status: 403, body: { message: 'You have exceeded a secondary rate limit.' } };
  const spentFor = (seconds) => ({
    date: new Date(1e12).toUTCString(),
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(1e9 + seconds),
  });

  test.each([
    ['for retry-after', { ...SECONDARY, headers: { 'retry-after': '7' } }, 1, 7],
    [
      "until the reset, by the server's clock",
      { status: 403, headers: spentFor(300), body: { message: 'API rate limit exceeded' } },
      1,
      301,
    ],
    ['a minute and then longer, when nothing is stated', SECONDARY, 3, 60 + 120 + 240],
    [
      'for RATE_LIMITED inside a 200',
      { headers: spentFor(20), body: { errors: [{ type: 'RATE_LIMITED', message: 'Spent' }] } },
      1,
      21,
    ],
  ])('it waits %s', async (_, fault, times, seconds) => {
    const { forge, fail, clock, said } = await connected();
    fail(fault, always, times);
    expect((await forge.releases([])).latest).toBe('v1.2.0');
    expect(clock.elapsed).toBe(seconds * 1000);
    expect(said.info).toHaveLength(times);
  });

  test('past 15 minutes it stops, and says when to come back', async () => {
    const { forge, fail, clock } = await connected();
    fail({ status: 429, headers: spentFor(3000) }, always);
    await expect(forge.defaultBranch()).rejects.toThrow(/rate limit holds until 2\d{3}-.*15 minutes at most/);
    expect(clock.elapsed).toBe(0);
    fail(SECONDARY, always, 99);
    await expect(forge.defaultBranch()).rejects.toThrow(/15 minutes at most/);
    expect(clock.elapsed).toBe(15 * 60_000);
  });

  test('80 writes go at once, and the rest a minute later', async () => {
    const { forge, hub, proposal, clock } = await connected();
    hub.addPull(proposal());
    const write = (length) => Promise.all(Array.from({ length }, () => forge.addLabels(1, ['a'])));
    await write(80);
    await forge.releases([]);
    expect(clock.elapsed).toBe(0);
    await write(80);
    expect(clock.elapsed).toBe(60_000);
    await write(1);
    expect(clock.elapsed).toBe(120_000);
  });
});

test.each([
  [
    "GraphQL's own failure",
    { body: { data: null, errors: [{ message: 'Something went wrong while executing your query.' }] } },
  ],
  ['JSON that breaks off', { headers: { 'content-type': 'application/json' }, body: Buffer.from('{"data":{"repo') }],
])('%s is tried again', async (_, fault) => {
  const { forge, fail } = await connected();
  fail(fault, always, 2);
  expect((await forge.releases([])).latest).toBe('v1.2.0');
});

describe('a refusal names its remedy', () => {
  const says = (status, message, errors?) => ({ status, body: { message, errors } });
  const inGraphql = (type, message) => ({ body: { errors: [{ type, message }] } });
  const denied = (needs) => ({
    ...says(403, 'Resource not accessible by integration'),
    headers: { 'x-accepted-github-permissions': needs },
  });
  const calls = {
    open: ({ forge, proposal }) => forge.openPullRequest(proposal('other')),
    tag: ({ forge, repo }) => forge.writer.createTag('v2.0.0', repo.sha('main')),
    release: ({ forge, tagged }) => forge.createRelease(tagged()),
    autoMerge: ({ forge }) => forge.enableAutoMerge(1),
    label: ({ forge }) => forge.addLabels(1, ['a']),
  };

  test.each([
    ['open', denied('pull_requests=write; issues=write'), /Give the token `pull-requests: write`, in the job/],
    [
      'open',
      says(403, 'GitHub Actions is not permitted to create or approve pull requests.'),
      /Settings > Actions > General/,
    ],
    ['open', says(422, 'Validation Failed', ['Something new']), /422: Validation Failed: Something new/],
    ['open', says(400, `Bad header: ${TOKEN}`), /Bad header: \*\*\*/],
    ['tag', denied('contents=write; contents=write,workflows=write'), /`contents: write`.*If it has that.*Workflows/],
    [
      'tag',
      says(422, 'Repository rule violations found\n\nCannot create ref due to creations being restricted.'),
      /bypass list/,
    ],
    [
      'tag',
      says(422, 'refusing to allow a GitHub App to create or update workflow `a.yml` without `workflows` permission'),
      /App token with write access to Workflows/,
    ],
    ['release', says(404, 'Not Found'), /Workflows permission/],
    [
      'release',
      says(422, 'Validation Failed', [{ code: 'custom', message: 'tag_name was used by an immutable release' }]),
      /Release-As/,
    ],
    ['autoMerge', inGraphql('UNPROCESSABLE', 'Pull request is in unstable status'), /Require a status check/],
    ['autoMerge', inGraphql('UNPROCESSABLE', 'Auto merge is not allowed for this repository'), /Allow auto-merge/],
    [
      'autoMerge',
      inGraphql('FORBIDDEN', 'Resource not accessible by integration'),
      /`contents: write` and `pull-requests: write`/,
    ],
    [
      'label',
      says(422, 'Validation Failed', [{ message: 'You do not have permission to create labels on this repository.' }]),
      /issues: write/,
    ],
  ])('%s: %#', async (call, fault, remedy) => {
    const context = await connected();
    context.hub.addPull(context.proposal());
    context.fail(fault);
    const error = await calls[call](context).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SlipwayError);
    expect(error.message).toMatch(remedy);
    expect(context.writes()).toBe(1);
  });
});
