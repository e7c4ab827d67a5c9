// Each package manager locks a workspace, a release moves its versions and ranges, and the package manager must then
// accept the lockfile as it is, and write the very same one from scratch. Run .ci/install-javascript-tools.sh first.
import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readTree } from '../support/files.js';
import { applyRelease, writeTree } from '../support/workbench.js';

const scratch = mkdtempSync(join(tmpdir(), 'slipway-javascript-'));
const installed = (path) => join(import.meta.dirname, 'node_modules', path);
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

// The registry has old namesakes of the workspace's `core`, which no release may touch.
const tarballs = new Map();
let registry = '';
const server = createServer(({ url }, response) => {
  const describeVersion = ([version, bytes]) => {
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    return [version, { name: 'core', version, dist: { tarball: `${registry}/core/-/core-${version}.tgz`, integrity } }];
  };
  const versions = Object.fromEntries([...tarballs].map(describeVersion));
  const time = Object.fromEntries([...tarballs.keys()].map((version) => [version, '2020-01-01T00:00:00.000Z']));
  const packument = json({ name: 'core', 'dist-tags': { latest: '1.0.0' }, versions, time });
  const body = url === '/core' ? packument : tarballs.get(/core-(.+)\.tgz$/.exec(url)?.[1]);
  response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body);
});

beforeAll(async () => {
  for (const version of ['0.5.0', '1.0.0']) {
    writeTree(scratch, { 'package/package.json': json({ name: 'core', version }) });
    execFileSync('tar', ['-czf', 'core.tgz', 'package'], { cwd: scratch });
    tarballs.set(version, readFileSync(join(scratch, 'core.tgz')));
  }
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  registry = `http://127.0.0.1:${server.address().port}`;
});

afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true, force: true });
});

function run(cwd, [program, ...args]) {
  const env = {
    PATH: process.env.PATH,
    HOME: join(scratch, 'home'),
    NPM_CONFIG_REGISTRY: registry,
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    JSR_URL: registry,
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0',
  };
  return promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** `extra` gives further packages' dependencies, by name. */
function workspace({ root = {}, extra = {}, files = {} } = {}) {
  const packages = {
    core: {},
    '@acme/text': { version: '0.2.1' },
    app: { dependencies: { '@acme/text': '^0.2.1' }, optionalDependencies: { core: '~1.0.0' } },
    plugin: { devDependencies: { '@acme/text': '^0.2.1', core: '1.x' }, peerDependencies: { core: '>=1.0.0 <2.0.0' } },
    legacy: { dependencies: { core: '^0.5.0' } },
    ...Object.fromEntries(Object.entries(extra).map(([name, dependencies]) => [name, { dependencies }])),
  };
  const manifests = Object.entries(packages).map(([name, rest]) => [
    `packages/${name.replace('@acme/', '')}/package.json`,
    json({ name, version: '1.0.0', ...rest }),
  ]);
  const own = { name: 'root', private: true, workspaces: ['packages/*'], devDependencies: { core: '1.0.0' }, ...root };
  return { 'package.json': json(own), ...Object.fromEntries(manifests), ...files };
}

const PROTOCOLS = {
  pinned: { app: 'workspace:*', core: 'workspace:^1.0.0' },
  loose: { '@acme/text': 'workspace:~', core: 'workspace:^' },
};
const CATALOGUED = { first: { core: 'catalog:' }, second: { core: 'catalog:tight' } };
const CATALOGS = 'catalog:\n  core: ^1.0.0\ncatalogs:\n  tight:\n    core: ~1.0.0\n';

const npm = (version) => ({
  lockfile: 'package-lock.json',
  lock: ['npm', 'install', `--lockfile-version=${version}`],
  frozen: ['npm', 'ci'],
});
const pnpm = (name) => ({
  lockfile: 'pnpm-lock.yaml',
  lock: ['node', installed(`${name}/bin/pnpm.cjs`), 'install'],
  frozen: ['node', installed(`${name}/bin/pnpm.cjs`), 'install', '--frozen-lockfile'],
});
const yarn = (name) => ({
  lockfile: 'yarn.lock',
  lock: ['node', installed(`${name}/bin/yarn.js`), 'install'],
  frozen: ['node', installed(`${name}/bin/yarn.js`), 'install', '--immutable'],
});
const native = (name, frozen) => ({
  lockfile: `${name}.lock`,
  lock: [installed(`.bin/${name}`), 'install'],
  frozen: [installed(`.bin/${name}`), 'install', frozen],
});

const pnpmWorkspace = (extra, settings) =>
  workspace({
    root: { workspaces: undefined },
    extra: { ...PROTOCOLS, aliased: { kernel: 'workspace:core@^1.0.0' }, ...extra },
    files: { 'pnpm-workspace.yaml': `packages:\n  - packages/*\n${settings}` },
  });
const jsr = (name, version, imports) => json({ name: `@acme/${name}`, version, exports: './mod.ts', imports });

const CASES = {
  'npm, lockfile 2': [npm(2), workspace({ extra: { near: { core: 'file:../core' } } })],
  'npm, lockfile 3': [
    npm(3),
    workspace({ extra: { near: { core: 'file:../core' }, aliased: { old: 'npm:core@^1.0.0' } } }),
  ],
  'npm, lockfile 1': [
    npm(1),
    {
      'package.json': json({ name: 'root', version: '1.0.0', dependencies: { core: 'file:packages/core' } }),
      'packages/core/package.json': json({ name: 'core', version: '1.0.0' }),
    },
  ],
  'pnpm 7': [pnpm('pnpm-7'), pnpmWorkspace({}, '')],
  'pnpm 8': [pnpm('pnpm-8'), pnpmWorkspace({}, '')],
  'pnpm 10, plain ranges linked': [pnpm('pnpm'), pnpmWorkspace(CATALOGUED, `linkWorkspacePackages: true\n${CATALOGS}`)],
  'pnpm 10, plain ranges downloaded': [
    pnpm('pnpm'),
    {
      ...pnpmWorkspace(CATALOGUED, CATALOGS),
      'packages/app/package.json': json({ name: 'app', version: '1.0.0', dependencies: { core: '^1.0.0' } }),
      'packages/plugin/package.json': json({ name: 'plugin', peerDependencies: { core: '^1.0.0' } }),
    },
  ],
  'pnpm 10, injected': [
    pnpm('pnpm'),
    pnpmWorkspace(
      { host: { plugin: 'workspace:^1.0.0', core: 'workspace:*' } },
      'linkWorkspacePackages: deep\ninjectWorkspacePackages: true\ndedupeInjectedDeps: false\n',
    ),
  ],
  'Yarn 3': [yarn('yarn-3'), workspace({ extra: PROTOCOLS })],
  'Yarn 4': [
    yarn('@yarnpkg/cli-dist'),
    workspace({
      extra: { ...PROTOCOLS, ...CATALOGUED, aliased: { kernel: 'npm:core@^1.0.0' }, any: { core: '*' } },
      files: { '.yarnrc.yml': CATALOGS },
    }),
  ],
  Bun: [
    native('bun', '--frozen-lockfile'),
    workspace({
      root: {
        workspaces: { packages: ['packages/*'], catalog: { core: '^1.0.0' }, catalogs: { tight: { core: '~1.0.0' } } },
      },
      extra: { ...PROTOCOLS, ...CATALOGUED },
    }),
  ],
  'Deno, package.json': [native('deno', '--frozen'), workspace({ extra: PROTOCOLS, files: { 'deno.json': '{}\n' } })],
  'Deno, deno.json': [
    native('deno', '--frozen'),
    {
      'deno.json': json({ workspace: ['./packages/*'], importMap: './import_map.json' }),
      'import_map.json': json({ imports: { core: 'jsr:@acme/core@^1.0.0', old: 'npm:core@^0.5.0' } }),
      'packages/core/deno.json': jsr('core', '1.0.0'),
      'packages/text/deno.jsonc': jsr('text', '0.2.1'),
      'packages/app/deno.json': jsr('app', '1.0.0', {
        core: 'jsr:@acme/core@~1.0.0',
        exact: 'jsr:@acme/core@1.0.0',
        text: 'jsr:@acme/text@^0.2.1',
        old: 'npm:core@^0.5.0',
      }),
      ...Object.fromEntries(['core', 'text', 'app'].map((name) => [`packages/${name}/mod.ts`, 'export {};\n'])),
    },
  ],
};

const RELEASES = {
  stable: { '.': '1.0.1', 'packages/core': '2.0.0', 'packages/text': '0.2.2', 'packages/app': '1.0.1' },
  prerelease: { '.': '1.0.1-rc.1', 'packages/core': '1.1.0-rc.1', 'packages/text': '0.3.0-rc.1' },
};

describe.each(Object.entries(CASES))('%s', (_name, [{ lockfile, lock, frozen }, files]) => {
  const checkout = (texts) => {
    const folder = join(mkdtempSync(join(scratch, 'case-')), 'root');
    writeTree(folder, texts);
    return folder;
  };
  const lockFromScratch = async (texts) => {
    const folder = checkout(Object.fromEntries(Object.entries(texts).filter(([path]) => path !== lockfile)));
    await run(folder, lock);
    return readTree(folder)[lockfile];
  };

  test.each(Object.entries(RELEASES))('%s', async (_kind, versions) => {
    const before = { ...files, [lockfile]: await lockFromScratch(files) };
    const { edited, warnings } = applyRelease(checkout(before), versions);
    const after = { ...before, ...edited };
    expect(Object.keys(edited)).toContain(lockfile);
    expect(warnings).toEqual([]);

    const folder = checkout(after);
    await run(folder, frozen);
    expect(readTree(folder)).toMatchObject(after);
    expect(after[lockfile]).toBe(await lockFromScratch(after));
  });
});
