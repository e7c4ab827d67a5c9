import { describe, expect, test } from 'vitest';
import { connectForge, linksOf, locateForge, tokenFor } from '../../src/forge/connect.js';

const brief = (address) => address && Object.values(address).join(' ');
const at = (remote) => locateForge({}, remote);

describe('locateForge', () => {
  test.each([
    ['https://user:secret@github.com/acme/widget.git/', 'github https://github.com https://api.github.com acme/widget'],
    ['git@github.com:acme/widget.git', 'github https://github.com https://api.github.com acme/widget'],
    ['ssh://git@ssh.github.com:443/acme/widget', 'github https://github.com https://api.github.com acme/widget'],
    ['acme@acme.ghe.com:a/b', 'github https://acme.ghe.com https://api.acme.ghe.com a/b'],
    [
      'https://github.example.com:8443/a/b',
      'github https://github.example.com:8443 https://github.example.com:8443/api/v3 a/b',
    ],
    [
      'ssh://git@GitLab.example.com:2222/a/b/c.git',
      'gitlab https://gitlab.example.com https://gitlab.example.com/api/v4 a/b/c',
    ],
    ['codeberg.org:a/b', 'gitea https://codeberg.org https://codeberg.org/api/v1 a/b'],
    ...[
      'https://git.example.com/a/b',
      'https://github.com/a',
      '/srv/github.com/a/b',
      'C:/a/b',
      'file:///a/b',
      undefined,
    ].map((remote) => [remote, undefined]),
  ])('the remote %s', (remote, expected) => expect(brief(at(remote))).toBe(expected));

  const actions = {
    GITHUB_ACTIONS: 'true',
    GITHUB_REPOSITORY: 'a/b',
    GITHUB_SERVER_URL: 'https://one.example/',
    GITHUB_API_URL: 'https://two.example/x',
  };
  const forgejo = { FORGEJO_ACTIONS: 'true', FORGEJO_REPOSITORY: 'c/d', FORGEJO_SERVER_URL: 'https://f.example' };
  const gitlab = {
    GITLAB_CI: 'true',
    CI_PROJECT_PATH: 'a/b/c',
    CI_SERVER_URL: 'https://l.example',
    CI_API_V4_URL: 'https://l.example/api/v4',
  };

  test.each([
    [actions, 'github https://one.example https://two.example/x a/b'],
    [{ ...actions, GITEA_ACTIONS: 'true' }, 'gitea https://one.example https://two.example/x a/b'],
    [{ ...actions, GITEA_ACTIONS: 'true', ...forgejo }, 'gitea https://f.example https://f.example/api/v1 c/d'],
    [{ ...gitlab, GITHUB_REPOSITORY: 'mirror/b' }, 'gitlab https://l.example https://l.example/api/v4 a/b/c'],
  ])('a pipeline comes before the remote (%#)', (env, expected) => {
    expect(brief(locateForge(env, 'git@github.com:x/y'))).toBe(expected);
  });

  test('the config comes before both', () => {
    expect(brief(locateForge(actions, undefined, { type: 'forgejo' }))).toBe(
      'gitea https://one.example https://one.example/api/v1 a/b',
    );
    expect(
      brief(locateForge({}, 'https://example.com/lab/a/b', { type: 'gitlab', url: 'https://example.com/lab/' })),
    ).toBe('gitlab https://example.com/lab https://example.com/lab/api/v4 a/b');
    expect(locateForge(actions, undefined, { api_url: 'https://api.example' }).apiUrl).toBe('https://api.example');
    expect(() => locateForge(actions, undefined, { url: 'example.com' })).toThrow(
      /`url` in \[forge\] is not a web address/,
    );
  });
});

test("one forge's token never goes to another", () => {
  const env = { GITHUB_TOKEN: '', GH_TOKEN: 'hub\n', GH_ENTERPRISE_TOKEN: 'enterprise', GITLAB_TOKEN: 'lab' };
  const hosts = ['github.com', 'github.example.com', 'gitlab.com', 'codeberg.org'];
  expect(hosts.map((host) => tokenFor(at(`${host}:a/b`), env))).toEqual(['hub', 'enterprise', 'lab', undefined]);
  expect(tokenFor(at('codeberg.org:a/b'), { GITHUB_TOKEN: 'hub' })).toBeUndefined();
  expect(tokenFor(at('codeberg.org:a/b'), { GITHUB_TOKEN: 'job', GITEA_ACTIONS: 'true' })).toBe('job');
});

test("links follow each forge's pages", () => {
  const [github, gitlab, gitea] = ['github.com', 'gitlab.com', 'gitea.com'].map((host) => linksOf(at(`${host}:a/b`)));
  expect(github.compare('c/v1.0.0', 'c@2+(x)')).toBe('https://github.com/a/b/compare/c/v1.0.0...c%402%2B%28x%29');
  expect(github.user('renovate[bot]')).toBe('https://github.com/apps/renovate');
  expect(gitlab.release('c/v1')).toBe('https://gitlab.com/a/b/-/releases/c%2Fv1');
  expect(gitea.file('v1', 'a b/C.md')).toBe('https://gitea.com/a/b/src/v1/a%20b/C.md');
});

describe('connectForge, which makes no request,', () => {
  const log = { debug() {}, info() {}, warn() {}, mask() {} };
  const connect = (serverUrl, apiUrl, token = 'token') =>
    connectForge({ type: 'github', serverUrl, apiUrl, repository: 'a/b' }, token, log);

  test('refuses plain HTTP, loopback aside', () => {
    expect(() => connect('http://git.example', 'https://git.example')).toThrow(/plain HTTP, to http:\/\/git.example/);
    expect(() => connect('https://git.example', 'http://127.0.0.1.example')).toThrow(/plain HTTP/);
    expect(connect('http://localhost:3000', 'http://[::1]:3000').remote.url).toBe('http://localhost:3000/a/b.git');
  });

  test.each(['', 'two\nlines', '“quoted”'])('refuses the token %j', (token) => {
    expect(() => connect('https://git.example', 'https://git.example', token)).toThrow(/Check the secret/);
  });
});
